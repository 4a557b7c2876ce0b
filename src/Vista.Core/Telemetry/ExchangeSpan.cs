using System.Diagnostics;
using Vista.Exchanges;
using static Vista.Telemetry.TelemetryNames;

namespace Vista.Telemetry;

/// <summary>Writes an exchange's GenAI span.</summary>
internal static class ExchangeSpan
{
    private const int MaxFinishReasons = 16;
    private const int MaxSources = 100;

    private static readonly ActivitySource Spans = new(Source);

    public static Activity? Start(ExchangeReport report)
    {
        if (!Spans.HasListeners())
        {
            return null;
        }

        // Samplers see only the tags that the span starts with.
        var (request, model) = (report.Request, ModelLabels.Clean(report.Request.Model));
        var tags = new ActivityTagsCollection
        {
            [Tags.Operation] = request.Operation,
            [Tags.Provider] = request.Provider ?? "unknown",
            [Tags.RequestModel] = model,
        };
        var name = string.IsNullOrEmpty(model) ? request.Operation : $"{request.Operation} {model}";
        return Spans.StartActivity(ActivityKind.Client, tags: tags, name: name);
    }

    public static void End(Activity? span, ExchangeReport report, bool captureContent)
    {
        using (span)
        {
            if (span is { IsAllDataRequested: true } && report.Answer is { } answer)
            {
                TagCall(span, report.Request, answer);
                TagAnalysis(span, report, captureContent);
            }
        }
    }

    /// <summary>Writes the final check of an exchange whose span has ended without it, as a child of that span.</summary>
    public static void Judged(Activity? parent, ExchangeReport report, DateTimeOffset startedAt, bool captureContent)
    {
        using var span = parent is null
            ? null
            : Spans.StartActivity(JudgeSpan, ActivityKind.Internal, parent.Context, startTime: startedAt);
        if (span is { IsAllDataRequested: true })
        {
            TagGap(span.SetTag(Tags.Id, report.Id), report, captureContent);
        }
    }

    private static void TagCall(Activity span, ExchangeRequest request, ExchangeAnswer answer)
    {
        span.SetTag(Tags.RequestStream, request.IsStreaming)
            .SetTag(Tags.Route, request.Route)
            .SetTag(Tags.ResponseId, ModelLabels.Clean(answer.Id))
            .SetTag(Tags.ResponseModel, ModelLabels.Clean(answer.Model))
            .SetTag(Tags.FinishReasons, ArrayOrNull(answer.FinishReasons.Take(MaxFinishReasons).Select(ModelLabels.Clean)))
            .SetTag(Tags.TimeToFirstChunk, answer.TimeToFirstChunk?.TotalSeconds)
            .SetTag(Tags.InputTokens, answer.InputTokens)
            .SetTag(Tags.OutputTokens, answer.OutputTokens)
            .SetTag(Tags.CacheReadTokens, answer.CacheReadTokens)
            .SetTag(Tags.ErrorType, answer.ErrorType);
        if (answer.Server is { IsAbsoluteUri: true } server)
        {
            span.SetTag(Tags.ServerAddress, server.IdnHost).SetTag(Tags.ServerPort, server.Port);
        }

        if (answer.ErrorType is not null)
        {
            span.SetStatus(ActivityStatusCode.Error);
        }
    }

    private static void TagAnalysis(Activity span, ExchangeReport report, bool captureContent)
    {
        span.SetTag(Tags.Id, report.Id)
            .SetTag(Tags.Overhead, report.Overhead.TotalSeconds)
            .SetTag(Tags.Skipped, ArrayOrNull(report.Skipped))
            .SetTag(Tags.Warnings, ArrayOrNull(report.Warnings))
            .SetTag(Tags.WordCount, report.WordCounts?.Scored)
            .SetTag(Tags.Message, report.TopWordsMessage)
            .SetTag(Tags.BarelyKnown, report.IsBarelyKnown ? true : null)
            .SetTag(Tags.Positions, ArrayOrNull(report.TopWords.Select(word => word.Index)))
            .SetTag(Tags.Values, ArrayOrNull(report.TopWords.Select(word => word.Relevance)))
            .SetTag(Tags.Words, captureContent ? ArrayOrNull(report.TopWords.Select(word => word.Text)) : null);
        if (report.Strip != StripLevel.Off)
        {
            span.SetTag(Tags.StripLevel, Of(report.Strip))
                .SetTag(Tags.DryRun, report.IsDryRun)
                .SetTag(Tags.TokensSaved, report.TokensStripped);
        }

        if (report.Compression is { } compression)
        {
            span.SetTag(Tags.CompressLevel, compression.Level.ToString())
                .SetTag(Tags.CompressDryRun, compression.IsDryRun)
                .SetTag(Tags.CompressTokensSaved, compression.TokensSaved)
                .SetTag(Tags.Evidence, EvidenceOf(compression));
        }

        TagGap(span, report, captureContent);
    }

    private static void TagGap(Activity span, ExchangeReport report, bool captureContent)
    {
        if (report.Gap is not { } gap)
        {
            return;
        }

        span.SetTag(Tags.Verdict, Of(gap.Verdict));
        if (gap.Verdict != GapVerdict.Skipped)
        {
            span.SetTag(Tags.Kind, KindOf(report))
                .SetTag(Tags.Coverage, gap.Coverage)
                .SetTag(Tags.Support, gap.Support)
                .SetTag(Tags.Risk, gap.Risk)
                .SetTag(Tags.Claims, gap.Claims.Count)
                .SetTag(Tags.Passages, gap.Passages.Count > 0 ? gap.Passages.Count : null)
                .SetTag(Tags.Sources, ArrayOrNull(gap.Sources.Take(MaxSources)));
        }

        if (gap.Judge is { } outcome)
        {
            span.SetTag(Tags.JudgeOutcome, Of(outcome)).SetTag(Tags.JudgedClaims, gap.JudgedClaims);
        }

        if (GapEvent.From(report, captureContent) is { } result)
        {
            span.AddEvent(new ActivityEvent(EvaluationEvent, tags: [.. result]));
        }
    }

    private static T[]? ArrayOrNull<T>(IEnumerable<T> values) => values.ToArray() is { Length: > 0 } array ? array : null;
}
