using Vista.Exchanges;

namespace Vista.Core.Tests.Stripping.Revision1;

/// <summary>Everything that a caller can see of stripping one text or conversation at each level.</summary>
/// <param name="Transcript">The input and the results, written out.</param>
/// <param name="IsStripped">Whether any level removed a word.</param>
/// <param name="Rules">The rules that kept a word or passed over a text.</param>
internal sealed record Outcome(string Transcript, bool IsStripped, string[] Rules)
{
    private static readonly StripLevel[] Levels = [StripLevel.Safe, StripLevel.Balanced, StripLevel.Aggressive];
    private static readonly VistaPipeline Pipeline = new();

    public static Outcome Of(string text, VistaAnalyzer analyzer)
    {
        var results = Array.ConvertAll(Levels, level => analyzer.Strip(text, level));
        var lines = results.Select(result =>
            $"  text {OneLine(result.Text)}\n  removed {Spans(result.Removed)}; tokens {result.TokensBefore} {result.TokensAfter}; "
            + $"skipped {result.Skipped}; "
            + $"kept {string.Join(' ', result.Kept.Select(word => $"{word.Start}+{word.Length}:{word.Rule}"))}\n");
        return new(
            $"{OneLine(text)}\n{string.Concat(lines)}",
            results.Any(result => result.Removed.Count > 0),
            [.. results.SelectMany(result => result.Kept.Select(word => word.Rule).Append(result.Skipped)).OfType<string>().Distinct()]);
    }

    public static Outcome Of(PromptMessage[] messages, VistaAnalyzer analyzer)
    {
        var exchanges = Array.ConvertAll(
            Levels, level => Pipeline.Begin(new() { Messages = messages, Strip = level, Gap = GapMode.Off, ScoreLater = true }, analyzer));
        var prompt = messages.SelectMany(message => message.Parts.Select((part, i) => $"{message.Role} {i} {OneLine(part)}\n"));
        return new(string.Concat(prompt.Concat(exchanges.SelectMany(Lines))), exchanges.Any(exchange => exchange.Edits.Count > 0), []);
    }

    private static IEnumerable<string> Lines(Exchange exchange) =>
    [
        $"  saved {exchange.Report.TokensSaved}\n",
        .. exchange.Edits.Select(edit => $"  edit {edit.Message}.{edit.Part} {Spans(edit.Removed)}: {OneLine(edit.Text)}\n"),
        .. exchange.Report.Messages.Select(message => $"  removed {Spans(message.Removed)}; skipped {message.StripSkipped}\n"),
    ];

    private static string Spans(IEnumerable<TextSpan> spans) => string.Join(' ', spans.Select(span => $"{span.Start}+{span.Length}"));

    private static string OneLine(string text) => text.Replace('\n', '↵').Replace('\r', '␍');
}
