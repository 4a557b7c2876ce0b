namespace Vista.Compression;

/// <summary>The reasons why something is not cut. They are metric labels, and docs/compression.md lists them.</summary>
internal static class CompressSkips
{
    public const string NoPassages = "no-passages";
    public const string NoQuestion = "no-question";
    public const string WholeText = "needs-whole-text";
    public const string Small = "small-context";
    public const string WithinBudget = "within-budget";
    public const string NotEnglish = "not-english";
    public const string NotProse = "not-prose";
    public const string NotJson = "not-json";
    public const string NoMatch = "no-match";
    public const string File = "file";
    public const string ToolLoop = "tool-loop";
    public const string Cached = "cached-prefix";
    public const string SystemPrompt = "system-prompt";
}
