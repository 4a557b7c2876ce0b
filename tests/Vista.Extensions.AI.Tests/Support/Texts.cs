namespace Vista.Testing;

/// <summary>Prompts and answers that the tests share.</summary>
internal static class Texts
{
    public const StripLevel Level = StripLevel.Aggressive;

    public const string System = "Be a careful assistant, and write for the members of a very busy board of directors.";

    /// <summary>A prompt with more to strip than one pass may take, so that a second pass would show.</summary>
    public const string Question =
        "Could you please tell me what the reason is that the leaves of a tree are really just turning to a shade of red in the autumn, "
        + "and what the role is that the length of the day and the cold of the night are actually playing in the change of the colour?";

    public const string Source =
        "The city council approved a new budget of 42 million dollars for the harbour on Tuesday. The money will repair the northern pier, "
        + "which was damaged by a storm in March. Mayor Elena Brandt said that the work would create 300 jobs. Fishing crews have used a "
        + "temporary dock since the storm, and their catch has fallen by a third. The repairs should be finished within 18 months.";

    public const string SummaryRequest = "Summarize this article:\n\n" + Source;

    public const string GoodSummary =
        "The city council approved a budget of 42 million dollars for the harbour, to repair the northern pier damaged by a storm "
        + "in March. Mayor Elena Brandt said the work would create 300 jobs. Fishing crews have used a temporary dock, and their catch "
        + "has fallen. The repairs should be finished within 18 months.";

    public const string CarelessSummary =
        "The city council approved a budget of 97 million dollars for the harbour, to repair the northern pier damaged by a storm. "
        + "Mayor Tom Alvarez said the work would create 850 jobs.";

    public const string Nonsense = "Penguins in Antarctica hatched 9,000 chicks, according to astronomers from Lisbon.";

    public static void Strip(VistaOptions options) => options.Strip = Level;

    /// <summary>Gives a text as the analyzer strips it, and fails if that leaves it whole, which would prove nothing.</summary>
    public static string Stripped(string text)
    {
        var stripped = VistaAnalyzer.Default.Strip(text, Level).Text;
        Assert.NotEqual(text, stripped);
        return stripped;
    }
}
