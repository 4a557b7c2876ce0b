using Vista.Compression;
using Vista.Gateway.Commands.Output;
using static System.FormattableString;

namespace Vista.Gateway.Commands.Compress;

/// <summary>Shows the original with what was cut on lines of its own, as a diff does, and what that saves.</summary>
internal static class CompressDiff
{
    public static void Write(Terminal terminal, string original, CompressResult result)
    {
        var (from, cuts) = (0, result.Replacements.Where(Cuts.IsMarked).ToList());
        foreach (var (cut, _) in cuts)
        {
            WriteLines(terminal, original[from..cut.Start], isCut: false);
            WriteLines(terminal, original[cut.Start..cut.End], isCut: true);
            from = cut.End;
        }

        WriteLines(terminal, original[from..], isCut: false);
        terminal.Out.WriteLine();
        var (before, after) = (result.TokensBefore, result.TokensAfter);
        var spaces = result.Replacements.Count > cuts.Count ? ", and the white space of the JSON" : "";
        var summary = result.Skipped is { } reason
            ? Invariant($"{Explain(reason)} Tokens: {before:N0}.")
            : Invariant(
                $"Cuts: {cuts.Count:N0}{spaces}. Tokens: {before:N0} → {after:N0} ({100.0 * (before - after) / before:0.#}% saved).");
        terminal.Out.WriteLine(terminal.Paint(summary, Ink.Bold));
    }

    public static string Explain(string reason) => $"Left whole ({reason}): " + reason switch
    {
        CompressSkips.NoPassages => "no passages were found. If the text is only material, add --question.",
        CompressSkips.NoQuestion => "no question was found. If the text is only material, add --question.",
        CompressSkips.WholeText => "the task needs all of the text.",
        CompressSkips.Small => "there is too little material to be worth cutting.",
        CompressSkips.WithinBudget => "it is short enough already.",
        CompressSkips.NotEnglish => "the ranking reads only English.",
        CompressSkips.NotProse => "the material is code or data, which is never cut.",
        CompressSkips.NotJson => "--lossless takes one JSON object or array, or one on each line.",
        CompressSkips.NoMatch => "the material has hardly a word of the question.",
        _ => "the material may be a file that is to be edited.",
    };

    private static void WriteLines(Terminal terminal, string text, bool isCut)
    {
        // The line break or the space beside a cut is shown by the new line.
        var trimmed = SafeText.Block(text).Trim(' ');
        trimmed = trimmed[(trimmed.StartsWith('\n') ? 1 : 0)..];
        foreach (var line in trimmed.Length == 0 ? [] : trimmed[..^(trimmed.EndsWith('\n') ? 1 : 0)].Split('\n'))
        {
            terminal.Out.WriteLine(isCut ? terminal.Paint($"- {line}", Ink.Dim) : $"  {line}".TrimEnd());
        }
    }
}
