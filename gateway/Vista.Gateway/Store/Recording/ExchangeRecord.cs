using System.Text.RegularExpressions;
using Vista.Exchanges;
using Vista.Gateway.Hosting;
using Vista.Gateway.Templates;
using Vista.Prompts;
using Vista.Telemetry;

namespace Vista.Gateway.Store;

/// <summary>Makes the record of a finished exchange: its text and its results, within the limits for one.</summary>
internal static partial class ExchangeRecord
{
    private const int ExchangeBytes = 1536;
    private const int ItemBytes = TextBudget.ItemBytes;
    private const int MaxGapItems = 100;
    private const int ShareOfLists = 8;
    private const int TemplateSpansShown = 3;

    /// <param name="report">The exchange.</param>
    /// <param name="settings">The limits and the prices.</param>
    /// <param name="prompt">Its layout, or null when there is no time to read it.</param>
    /// <param name="template">Its template.</param>
    public static StoredExchange Of(ExchangeReport report, GatewayOptions settings, PromptLayout? prompt, TemplateMatch? template)
    {
        // A quarter of the store at most, so that a large exchange never pushes itself out.
        var (limits, keepText) = (settings.Store, settings.Store.KeepText);
        var bytes = (int)Math.Min(limits.MaxExchangeBytes, limits.MaxBytes / 4);

        // The lists go first, so that a long conversation cannot crowd them out.
        var lists = new TextBudget(bytes / ShareOfLists, keepText);
        var passages = PromptRecord.Passages(report, prompt, lists);
        var (calls, tools) = (PromptRecord.Calls(report.Answer?.ToolCalls ?? [], lists), PromptRecord.Tools(report.Request.Tools, lists));
        var budget = new TextBudget(bytes - lists.Used, keepText);
        var answer = keepText && report.Answer?.Text is { } text ? budget.Take(text, share: 4) : null;
        var error = keepText && report.Answer?.ErrorMessage is { } message ? budget.Take(WholeWordsOf(message), share: 4) : null;
        var source = keepText && report.Source is not null ? budget.Take(report.Source, share: 2) : null;
        var messages = PromptRecord.Messages(report, budget);
        var dropped = report.Messages.Count - messages.Length;
        var claims = KeptClaims(report.Gap?.Claims ?? []);
        var gap = report.Gap is null ? null : RecordGap(report, report.Gap, claims, keepText, budget.WasExceeded);
        return new StoredExchange
        {
            Summary = Summarize(report, keepText, firstKept: dropped) with
            {
                Template = template?.Id,
                TemplateText = keepText && template is not null ? PreviewOf(template, report) : null,
                Cost = Price.CostOf(settings.Prices, report.Request.Model, report.Answer),
            },
            TextKept = keepText,
            Truncated = budget.WasExceeded || lists.WasExceeded || gap?.Unsupported.Count < report.Gap?.Unsupported.Count
                || gap?.Claims.Count < report.Gap?.Claims.Count || gap?.Passages.Count < report.Gap?.Passages.Count,
            Warnings = report.Warnings,
            Messages = messages,
            MessagesDropped = dropped,
            Parts = report.Anatomy?.Scale(report.Answer) ?? [],
            Passages = passages?.Where(each => each.InPrompt.Message >= dropped)
                .Select(each => each with { InPrompt = each.InPrompt with { Message = each.InPrompt.Message - dropped } }).ToArray(),
            Tools = tools,
            TokensStripped = report.Strip == StripLevel.Off ? null : report.TokensStripped,
            Compression = report.Compression is { } cut
                ? new($"{cut.Level}", cut.IsDryRun, cut.TokensSaved, cut.EvidenceKept,
                    [.. cut.LostClaims.Select(claim => Array.BinarySearch(claims, claim)).Where(kept => kept >= 0)])
                : null,
            Prefix = template?.Prefix,
            Source = source,
            Answer = answer,
            AnswerNotKept = keepText && !limits.KeepAnswers && report is { Source: null, Answer: { Kind: AnswerKind.Text, Text: null } },
            AnswerToolCalls = calls,
            ErrorMessage = error,
            Gap = gap,
            Size = ExchangeBytes + lists.Used + budget.Used + (gap is null ? 0 : SizeOf(gap)),
        };
    }

    private static string WholeWordsOf(string error) =>
        error.Length < ExchangeAnswer.MaxErrorMessageLength - 1 ? error : TextBudget.WithoutCutEnd(error);

    private static string PreviewOf(TemplateMatch template, ExchangeReport report)
    {
        var pieces = template.Spans.Take(TemplateSpansShown)
            .Select(span => Masking.Preview(report.Messages[span.Message].Text, new(span.Start, span.Length)).Trim());
        return Blanks().Replace(Figures().Replace(string.Join(" … ", pieces.Where(piece => piece.Length > 0)), "…"), " ");
    }

    [GeneratedRegex(@"\d([\d:/.,TZ -]*\d)?")]
    private static partial Regex Figures();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();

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
            CachedTokens = report.Answer?.CacheReadTokens,
            CacheWriteTokens = report.Answer?.CacheWriteTokens,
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

    /// <summary>Gives the indexes of the riskiest claims, in order, so that those which decided the verdict are never let go.</summary>
    private static int[] KeptClaims(IReadOnlyList<Claim> claims) =>
        [.. Enumerable.Range(0, claims.Count).OrderByDescending(index => claims[index].Risk).Take(MaxGapItems).Order()];

    private static GapReport RecordGap(ExchangeReport report, GapReport gap, int[] claims, bool keepText, bool isTextCut)
    {
        if (gap.Missing.Count > MaxGapItems || gap.Unsupported.Count > MaxGapItems)
        {
            gap = gap with { Missing = [.. gap.Missing.Take(MaxGapItems)], Unsupported = [.. gap.Unsupported.Take(MaxGapItems)] };
        }

        // A claim is a stretch of the answer, which is kept and masked by itself, so its offsets are enough.
        gap = gap with { Claims = [.. claims.Select(index => gap.Claims[index] with { Text = "" })] };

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
