using Vista.Languages;

namespace Vista.Core.Tests.Quality;

/// <summary>Negations, restrictions and numbers are among the commonest words, and must not be taken for filler.</summary>
public sealed class InstructionWordTests
{
    private static readonly string[] Prompts =
    [
        "{0} that",
        "Please {0} send the report to them",
        "It is {0} what we were doing while they had been there",
        "You are a tax adviser in Norway, and {0} of your clients are farmers who have questions about pensions, livestock and inheritance",
    ];

    public static TheoryData<string> Words { get; } =
    [
        .. "not NOT no never none nor neither nothing without cannot only must except unless".Split(' '),
        .. "don't doesn’t didn't isn't aren't wasn't haven't can't won't wouldn't shouldn't mustn't needn't dont cant".Split(' '),
        .. "0 1 7 42 365 2024 98765 3.14 one two twelve ninety hundred million half twice first".Split(' '),
    ];

    [Theory]
    [MemberData(nameof(Words))]
    public void InPrompts_OutranksEveryStopwordAndIsNeverLow(string word) => Assert.All(Prompts, prompt =>
    {
        var (instruction, bestStopword) = Score(prompt, word);

        Assert.True(instruction.Score > bestStopword);
        Assert.NotEqual(RelevanceTier.Low, instruction.Tier);
    });

    [Theory]
    [MemberData(nameof(Words))]
    public void AfterALongTextOnOneTopic_StillOutranksEveryStopword(string word)
    {
        var document = string.Concat(Enumerable.Repeat("The glacier has been melting into the fjord during the summer. ", 50));

        var (instruction, bestStopword) = Score(document + "Do {0} mention it", word);

        Assert.True(instruction.Score > bestStopword);
    }

    private static (WordScore Instruction, double BestStopword) Score(string prompt, string word)
    {
        var map = VistaAnalyzer.Default.Score(prompt.Replace("{0}", word, StringComparison.Ordinal));
        var stopwords = map.Where(scored => Language.English.IsStopword(scored.Text));
        return (map.Single(scored => scored.Text == word), stopwords.Max(scored => scored.Score));
    }
}
