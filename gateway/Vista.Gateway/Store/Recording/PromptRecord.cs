using Vista.Exchanges;
using Vista.Prompts;

namespace Vista.Gateway.Store;

/// <summary>Keeps a prompt's messages, tools and passages, as far as a budget goes.</summary>
internal static class PromptRecord
{
    private const int SpanBytes = 8;
    private const int MaxTools = 256;
    private const int MaxPassages = 100;
    private const int MaxNameLength = 128;

    /// <summary>Keeps the latest messages that fit.</summary>
    public static StoredMessage[] Messages(ExchangeReport report, TextBudget budget)
    {
        var messages = report.Messages;
        var kept = new StoredMessage[Math.Min(messages.Count, budget.Left / TextBudget.ItemBytes)];
        var count = 0;
        while (count < messages.Count && budget.TrySpend(TextBudget.ItemBytes))
        {
            var index = messages.Count - ++count;
            var (message, sent) = (messages[index], report.Request.Messages[index]);
            var text = budget.Take(message.Text);
            var keepsSpans = budget.KeepsText && text.Length == message.Text.Length
                && budget.TrySpend(((long)message.Removed.Count + message.Marked.Count) * SpanBytes);
            var answered = sent.Facts.Select(facts => facts.ResultOf?.Name).OfType<string>().Distinct();
            kept[^count] = new StoredMessage(message.Role, text, keepsSpans ? message.Removed : [], message.StripSkipped)
            {
                Compressed = keepsSpans ? [.. message.Marked.Select(cut => cut.Span)] : [],
                ToolCalls = Calls(sent.ToolCalls, budget),
                ResultOf = budget.KeepsText ? [.. Fitting(answered, MaxTools, budget).Select(name => Name(name, budget))] : [],
            };
        }

        return count == kept.Length ? kept : kept[^count..];
    }

    public static ToolCall[] Calls(IReadOnlyList<ToolCall> calls, TextBudget budget) =>
    [
        .. Fitting(calls, MaxTools, budget).Select(call => new ToolCall(
            Name(call.Name, budget),
            budget.Take(call.Arguments.Length < call.Length ? TextBudget.WithoutCutEnd(call.Arguments) : call.Arguments),
            call.Length)),
    ];

    public static ToolDefinition[] Tools(IReadOnlyList<ToolDefinition> tools, TextBudget budget) =>
        [.. Fitting(tools, MaxTools, budget).Select(tool => tool with { Name = Name(tool.Name, budget) })];

    /// <summary>Gives null when nothing refers to a passage by number and the stored text tells as much, which spares the layout.</summary>
    public static StoredPassage[]? Passages(ExchangeReport report, PromptLayout? prompt, TextBudget budget)
    {
        var cuts = (report.Compression?.Passages ?? []).ToDictionary(cut => cut.Number, cut => cut.IsWhole ? Cut.Whole : Cut.Part);
        var read = report.Checked?.Passages is [_, ..] ? prompt ?? report.Layout
            : cuts.Count > 0 || report.Request.Messages.Any(message => message.Documents.Count > 0) ? prompt
            : null;
        return read is null ? null : Passages(read, budget, cuts);
    }

    /// <summary>Keeps those of the latest messages, whose text is kept too, and of each message the first.</summary>
    public static StoredPassage[] Passages(PromptLayout prompt, TextBudget budget, Dictionary<int, Cut> cuts) =>
    [
        .. Fitting(LatestFirst(prompt), MaxPassages, budget).Select(each => new StoredPassage(
            each.Number,
            new(each.Passage.Message, each.Passage.Span.Start, each.Passage.Span.Length),
            Name(each.Passage.Title, budget),
            cuts.GetValueOrDefault(each.Number))).OrderBy(passage => passage.Number),
    ];

    private static IEnumerable<(int Number, Passage Passage)> LatestFirst(PromptLayout prompt)
    {
        var before = Enumerable.Range(0, prompt.Messages.Count).Sum(prompt.CountPassages);
        for (var message = prompt.Messages.Count - 1; before > 0; message--)
        {
            before -= prompt.CountPassages(message);
            foreach (var (index, passage) in prompt[message].Passages.Index())
            {
                yield return (before + index + 1, passage);
            }
        }
    }

    private static IEnumerable<T> Fitting<T>(IEnumerable<T> items, int most, TextBudget budget) =>
        items.Take(most).TakeWhile(_ => budget.TrySpend(TextBudget.ItemBytes));

    private static string Name(string name, TextBudget budget) => budget.Take(TextBudget.Clip(name, MaxNameLength));
}
