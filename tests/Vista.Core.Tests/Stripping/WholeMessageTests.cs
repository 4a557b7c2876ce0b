namespace Vista.Core.Tests.Stripping;

public sealed class WholeMessageTests
{
    [Theory]
    [InlineData("Translate it.")]
    [InlineData("Put the note into Dutch.")]
    [InlineData("How would you say this in Japanese?")]
    [InlineData("Give me the Italian version.")]
    [InlineData("In German:")]
    [InlineData("Traduis en français.")]
    [InlineData("Übersetze das.")]
    [InlineData("请翻译成中文。")]
    [InlineData("Fix my grammar.")]
    [InlineData("Can you check my English?")]
    [InlineData("Put it in your own words.")]
    [InlineData("Improve this: she is a engineer.")]
    [InlineData("Correct the following.")]
    [InlineData("Could you polish the draft a bit?")]
    [InlineData("Are there any mistakes in this sentence?")]
    [InlineData("Check for typos.")]
    [InlineData("Paraphrase the passage.")]
    [InlineData("Make it sound more formal.")]
    [InlineData("Say it back to me.")]
    [InlineData("Repeat after me.")]
    [InlineData("Copy the text below.")]
    [InlineData("Give it word for word.")]
    [InlineData("What is the word count?")]
    [InlineData("Count the characters.")]
    [InlineData("How many times does \"the\" appear?")]
    [InlineData("What is the fifth word?")]
    [InlineData("Underline all the articles.")]
    [InlineData("Convert it to uppercase.")]
    public void TaskAboutWording_IsPassedOver(string task)
    {
        var text = $"The glacier is a river of the ice.\n\n{task}";

        var result = Strip.Hardest(text);

        Assert.Equal((text, "wording-task"), (result.Text, result.Skipped));
    }

    [Theory]
    [InlineData("Summarize the text in 50 words.")]
    [InlineData("Who is named in the text?")]
    [InlineData("Answer in French.")]
    [InlineData("Tell me which answer is correct and why it is.")]
    [InlineData("Fix the leaking tap.")]
    [InlineData("How many apples are left?")]
    public void TaskThatOnlyMentionsWords_IsStripped(string task)
    {
        var result = Strip.Default.Strip($"Describe the glacier.\n\n{task}", StripLevel.Safe);

        Assert.StartsWith("Describe glacier.", result.Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Il a mangé une pomme et on a bu du thé.")]
    [InlineData("Marie a trois chats.")]
    [InlineData("Vado a Roma domani in treno.")]
    [InlineData("Porto i bambini a scuola.")]
    [InlineData("Ela vai a Lisboa para ver a casa do pai.")]
    [InlineData("A menina comprou a bola.")]
    [InlineData("Het is in de tuin of in het huis.")]
    [InlineData("Dat boek is goed.")]
    [InlineData("Also gut, wir treffen uns am Montag in Berlin.")]
    [InlineData("Jag bor i Stockholm.")]
    [InlineData("Han er i byen for at se filmen.")]
    [InlineData("A kutya is a kertben van.")]
    [InlineData("Mam psa i kota, a to jest dom.")]
    [InlineData("Ana are mere.")]
    [InlineData("Petr a Pavel jdou do kina.")]
    [InlineData("Is maith liom an madra.")]
    [InlineData("Это is a тест.")]
    public void OtherLanguage_IsUnchanged(string text) =>
        Assert.All(Strip.Levels, level => Assert.Equal(text, Strip.Default.Strip(text, level).Text));

    [Theory]
    [InlineData("not-english", "Answer the customer. ⟦Voy a llamar a mi madre.⟧ Keep the tone warm.")]
    [InlineData("not-english", "Answer the question that the customer sent: ⟦on a perdu la valise⟧")]
    [InlineData("not-english", "Explain what they charge for the dishes served ⟦a la carte⟧ there.")]
    public void OtherLanguageAmongEnglish_Stays(string rule, string text) => Strip.AssertKeeps(text, rule);

    [Fact]
    public void TextInAnotherLanguage_NamesTheRule() => Assert.Equal("not-english", Strip.Hardest("Ich fahre mit dir an die See.").Skipped);
}
