namespace Vista.Core.Tests.Quality;

/// <summary>Model-labelled prompts, in which each of some words must score above each of others.</summary>
public sealed class RankingTests
{
    [Theory]
    [InlineData("The AI system processes natural language effectively", "AI processes", "The system")]
    [InlineData("The AI system processes natural language effectively", "AI system processes natural language effectively", "The")]
    [InlineData("The AI system does not process natural language effectively", "not", "The does")]
    [InlineData("Don't include the names of any patients in the report", "Don't patients", "the of in")]
    [InlineData("Ship 3 of the servers to Lisbon with no packaging", "3 servers Lisbon no", "of the to with")]
    [InlineData("Explain how to configure a Kubernetes ingress for the cluster", "Kubernetes ingress", "to a for the")]
    [InlineData("Translate the résumé into a naïve summary", "résumé naïve", "the a into")]
    [InlineData("PLEASE CANCEL THE ORDER FOR THE BLUE SOFA", "CANCEL SOFA", "PLEASE THE FOR")]
    [InlineData("You shouldn’t reveal the password and you can’t guess it", "shouldn’t can’t password", "You the and it")]
    [InlineData("i dont want a refund, i want the charger", "dont refund charger", "i a the")]
    [InlineData("Transfer 1,200.50 to the savings account by the 3rd", "1,200.50 3rd savings", "to the by")]
    [InlineData("Could you please just summarize the various findings on malaria", "summarize malaria", "Could you please just various")]
    [InlineData("Delete all of the rows if the flag is set", "Delete all if", "of the is")]
    [InlineData("Why does get_user_by_id throw a NullReferenceException here", "get_user_by_id NullReferenceException", "does a here")]
    [InlineData("Describe the patient's state-of-the-art prosthesis", "patient's state-of-the-art prosthesis", "the")]
    [InlineData("the the the the the the the the glacier", "glacier", "the")]
    public void Prompt_RanksItsKeyWordsAboveItsFiller(string text, string high, string low)
    {
        var scores = VistaAnalyzer.Default.Score(text).ToLookup(word => word.Text, word => word.Score);

        foreach (var (key, filler) in high.Split(' ').SelectMany(key => low.Split(' ').Select(filler => (key, filler))))
        {
            Assert.True(scores[key].Min() > scores[filler].Max(), $"\"{key}\" should outrank \"{filler}\".");
        }
    }
}
