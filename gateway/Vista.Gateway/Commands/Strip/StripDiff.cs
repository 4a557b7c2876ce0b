using Vista.Gateway.Commands.Output;
using static System.FormattableString;

namespace Vista.Gateway.Commands.Strip;

/// <summary>Shows the original with its deletions marked, what they save, and why the other listed words stayed.</summary>
internal static class StripDiff
{
    private const int MostExamples = 4;
    private const int LongestContext = 16;

    public static void Write(Terminal terminal, string original, StripResult result)
    {
        WriteMarked(terminal, original, result);
        terminal.Out.WriteLine();
        terminal.Out.WriteLine(terminal.Paint(Summarize(result), Ink.Bold));
        var rules = result.Kept.GroupBy(word => word.Rule).OrderByDescending(words => words.Count()).ToList();
        if (rules.Count == 0 || result.Skipped is not null)
        {
            return;
        }

        terminal.Out.WriteLine("Kept by rule:");
        var width = rules.Max(words => words.Key.Length);
        foreach (var words in rules)
        {
            var examples = words.Take(MostExamples).Select(word => InContext(terminal, original, word));
            var more = words.Count() > MostExamples ? ", …" : "";
            terminal.Out.WriteLine(Invariant($"  {words.Key.PadRight(width)} {words.Count(),4}  {string.Join(", ", examples)}{more}"));
        }
    }

    private static void WriteMarked(Terminal terminal, string original, StripResult result)
    {
        var from = 0;
        foreach (var cut in result.Removed)
        {
            var word = original.AsSpan(cut.Start, cut.Length).Trim(' ').ToString();
            var start = original[cut.Start] == ' ' ? cut.Start + 1 : cut.Start;
            terminal.Out.Write(SafeText.Block(original[from..start]));
            terminal.Out.Write(terminal.UsesColor ? terminal.Paint(word, Ink.Removed) : $"[-{word}-]");
            from = start + word.Length;
        }

        terminal.Out.WriteLine(SafeText.Block(original[from..]).TrimEnd('\n'));
    }

    private static string Summarize(StripResult result)
    {
        if (result.Skipped is { } rule)
        {
            return Invariant($"Left whole by the rule {rule}. Tokens: {result.TokensBefore:N0}.");
        }

        var (before, after) = (result.TokensBefore, result.TokensAfter);
        var saved = 100.0 * (before - after) / Math.Max(before, 1);
        return Invariant($"Words removed: {result.Removed.Count:N0}. Tokens: {before:N0} → {after:N0} ({saved:0.#}% saved).");
    }

    // The word and the one after it, which is usually the reason.
    private static string InContext(Terminal terminal, string original, KeptWord word)
    {
        var end = word.Start + word.Length;
        var next = original[end..Math.Min(end + LongestContext, original.Length)] is [' ', .. var rest] ? rest.TakeWhile(IsInWord) : "";
        return $"{terminal.Paint(original[word.Start..end], Ink.Accent)} {string.Concat(next)}".TrimEnd();
    }

    private static bool IsInWord(char character) => char.IsLetterOrDigit(character) || character is '\'' or '-';
}
