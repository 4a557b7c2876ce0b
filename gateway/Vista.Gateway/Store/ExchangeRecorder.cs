using Microsoft.Extensions.Options;
using Vista.Exchanges;
using Vista.Gateway.Hosting;
using Vista.Telemetry;

namespace Vista.Gateway.Store;

/// <summary>Puts each finished exchange in the store. It keeps the text and the results, within the limits for one.</summary>
internal sealed class ExchangeRecorder(IExchangeStore store, IOptionsMonitor<GatewayOptions> options) : IExchangeObserver
{
    private const int ExchangeBytes = 1024;
    private const int ItemBytes = 96;
    private const int SpanBytes = 8;
    private const int MaxGapItems = 100;

    public void OnCompleted(ExchangeReport report)
    {
        if (options.CurrentValue.Store is { MaxCount: > 0 } limits)
        {
            store.Add(Record(report, limits));
        }
    }

    public void OnJudged(ExchangeReport report)
    {
        if (options.CurrentValue.Store is { MaxCount: > 0 } limits)
        {
            store.Revise(Record(report, limits));
        }
    }

    private static StoredExchange Record(ExchangeReport report, StoreOptions limits)
    {
        // A quarter of the store at most, so that a large exchange never pushes itself out.
        var budget = new TextBudget((int)Math.Min(limits.MaxExchangeBytes, limits.MaxBytes / 4));
        var keepText = limits.KeepText;
        var answer = keepText && report.Answer?.Text is { } text ? budget.Take(text, share: 4) : null;
        var source = keepText && report.Source is not null ? budget.Take(report.Source, share: 2) : null;
        var messages = RecordMessages(report.Messages, keepText, ref budget);
        var gap = report.Gap is null ? null : RecordGap(report, report.Gap, keepText, budget.WasExceeded);
        return new StoredExchange
        {
            Summary = Summarize(report, keepText, firstKept: report.Messages.Count - messages.Length),
            TextKept = keepText,
            Truncated = budget.WasExceeded || gap?.Unsupported.Count < report.Gap?.Unsupported.Count
                || gap?.Claims.Count < report.Gap?.Claims.Count || gap?.Passages.Count < report.Gap?.Passages.Count,
            Warnings = report.Warnings,
            Messages = messages,
            Source = source,
            Answer = answer,
            Gap = gap,
            Size = ExchangeBytes + budget.Used + (gap is null ? 0 : SizeOf(gap)),
        };
    }

    private static ExchangeSummary Summarize(ExchangeReport report, bool keepText, int firstKept)
    {
        var checkedGap = report.Gap is { Verdict: not GapVerdict.Skipped } ? report.Gap : null;
        return new ExchangeSummary
        {
            Id = report.Id,
            StartedAt = report.StartedAt,
            Route = report.Request.Route,
            Provider = report.Request.Provider,
            Operation = report.Request.Operation,
            Model = ModelLabels.Clean(report.Request.Model),
            User = keepText ? CallerLabel.Of(report.Request.User) : null,
            Session = keepText ? CallerLabel.Of(report.Request.Session) : null,
            Streaming = report.Request.IsStreaming,
            DurationMs = report.Duration.TotalMilliseconds,
            OverheadMs = report.Overhead.TotalMilliseconds,
            Error = report.Answer?.ErrorType,
            InputTokens = report.Answer?.InputTokens,
            OutputTokens = report.Answer?.OutputTokens,
            Strip = report.Strip,
            DryRun = report.IsDryRun,
            TokensSaved = report.TokensSaved,
            Verdict = report.Gap?.Verdict,
            Coverage = checkedGap?.Coverage,
            Support = checkedGap?.Support,
            Risk = checkedGap?.Risk,
            Grounded = report.Question is not null,
            Judge = report.Gap?.Judge,
            Skipped = report.Skipped,
            TopWords = keepText ? report.TopWords : [],
            TopWordsMessage = report.TopWordsMessage >= firstKept ? report.TopWordsMessage - firstKept : null,
            BarelyKnown = report.IsBarelyKnown,
            Preview = keepText ? PreviewOfQuestion(report) : null,
        };
    }

    /// <summary>It is made now, since a message that is cut to fit loses the question at its end.</summary>
    private static string? PreviewOfQuestion(ExchangeReport report) =>
        report.Focus is { } focus && (focus.Question is not null || !focus.IsLast)
            ? Masking.Preview(report.Messages[focus.Message].Text, focus.Question)
            : null;

    /// <summary>Keeps the latest messages that fit.</summary>
    private static StoredMessage[] RecordMessages(IReadOnlyList<MessageReport> messages, bool keepText, ref TextBudget budget)
    {
        var kept = new StoredMessage[Math.Min(messages.Count, budget.Left / ItemBytes)];
        var count = 0;
        while (count < messages.Count && budget.TrySpend(ItemBytes))
        {
            var message = messages[messages.Count - ++count];
            var text = keepText ? budget.Take(message.Text) : "";
            var removed = keepText && text.Length == message.Text.Length && budget.TrySpend((long)message.Removed.Count * SpanBytes);
            kept[^count] = new StoredMessage(message.Role, text, removed ? message.Removed : [], message.StripSkipped);
        }

        return count == kept.Length ? kept : kept[^count..];
    }

    private static GapReport RecordGap(ExchangeReport report, GapReport gap, bool keepText, bool isTextCut)
    {
        if (gap.Missing.Count > MaxGapItems || gap.Unsupported.Count > MaxGapItems)
        {
            gap = gap with { Missing = [.. gap.Missing.Take(MaxGapItems)], Unsupported = [.. gap.Unsupported.Take(MaxGapItems)] };
        }

        // A claim is a stretch of the answer, which is kept and masked by itself, so its offsets are enough.
        gap = gap with { Claims = [.. gap.Claims.Take(MaxGapItems).Select(claim => claim with { Text = "" })] };

        if (gap.Passages.Count > MaxGapItems)
        {
            gap = gap with { Passages = [.. gap.Passages.OrderBy(each => !each.IsUsed).Take(MaxGapItems).OrderBy(each => each.Number)] };
        }

        // Whether a phrase is part of a secret shows only in the text around it, which a cut exchange is about to lose.
        return !keepText ? Masking.WithoutWords(gap) : isTextCut ? Masking.Mask(gap, report.Source, report.Answer?.Text) : gap;
    }

    private static int SizeOf(GapReport gap) =>
        gap.Missing.Sum(concept => SizeOf(concept.Text)) + gap.Unsupported.Sum(span => SizeOf(span.Text)) + gap.Feedback.Sum(SizeOf)
        + ((gap.Claims.Sum(claim => 1 + claim.Evidence.Count) + gap.Passages.Count) * ItemBytes);

    private static int SizeOf(string text) => ItemBytes + (text.Length * sizeof(char));
}
