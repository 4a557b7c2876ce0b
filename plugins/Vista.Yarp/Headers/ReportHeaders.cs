using System.Globalization;
using Microsoft.AspNetCore.Http;

namespace Vista.Yarp.Headers;

/// <summary>Puts a report in response headers: ASCII, and under 1,536 bytes together, since nginx allows 4 KB for all of them.</summary>
internal static class ReportHeaders
{
    // The names, and the headers of fixed size, take under 350 bytes. The sources take their room from the missing concepts.
    private const int RelevanceBytes = 600;
    private const int MissingBytes = 380;
    private const int SourcesBytes = 200;
    private const int SkippedBytes = 200;

    // For a page on another origin the names are listed again, and the top words make room for that.
    private const int ExposedNamesBytes = 220;

    // So they do for the warning, with its name twice.
    private const int WarningBytes = 50;

    public static void Write(IHeaderDictionary headers, ExchangeReport report, RelevanceHeaderMode mode)
    {
        headers[VistaHeaders.Id] = report.Id;
        var reserved = headers.AccessControlAllowOrigin.Count > 0 ? ExposedNamesBytes : 0;
        if (report.IsBarelyKnown && mode != RelevanceHeaderMode.Off)
        {
            headers[VistaHeaders.Warning] = "barely-known";
            reserved += WarningBytes;
        }

        headers[VistaHeaders.Relevance] = Relevance(report.TopWords, mode, report.TopWordsMessage, RelevanceBytes - reserved);
        headers[VistaHeaders.Skipped] = Skipped(report.Skipped);
        headers[VistaHeaders.TokensSaved] = report.TokensSaved?.ToString(CultureInfo.InvariantCulture);
        if (report.Gap is { } gap)
        {
            headers[VistaHeaders.Verdict] = gap.Verdict.ToString().ToLowerInvariant();
        }

        if (report.Gap is { Verdict: not GapVerdict.Skipped })
        {
            headers[VistaHeaders.Coverage] = report.Gap.Coverage.ToString("0.0##", CultureInfo.InvariantCulture);
            headers[VistaHeaders.Support] = report.Gap.Support.ToString("0.0##", CultureInfo.InvariantCulture);
            headers[VistaHeaders.Risk] = report.Gap.Risk.ToString("0.0##", CultureInfo.InvariantCulture);
            headers[VistaHeaders.Judge] = Judge(report.Gap);
            var sources = Sources(report.Gap.Passages);
            headers[VistaHeaders.Sources] = sources;

            // An answer to a question is meant to leave most of its passages out.
            var listsMissing = mode == RelevanceHeaderMode.Words && report.Question is null;
            headers[VistaHeaders.Missing] = listsMissing ? Missing(report.TopMissing, MissingBytes - (sources?.Length ?? 0)) : null;
        }

        var microseconds = (long)report.Overhead.TotalMicroseconds;
        var timing = string.Create(CultureInfo.InvariantCulture, $"vista;dur={microseconds / 1000}.{microseconds % 1000:D3}");
        headers.Append(VistaHeaders.ServerTiming, timing);
    }

    public static string? Relevance(IReadOnlyList<TopWord> words, RelevanceHeaderMode mode, int? message = null, int bytes = RelevanceBytes)
    {
        var list = new StructuredList(stackalloc char[bytes]);
        for (var index = 0; index < words.Count && mode != RelevanceHeaderMode.Off; index++)
        {
            var word = words[index];
            list.Next();
            if (mode == RelevanceHeaderMode.Words)
            {
                list.WriteString(word.Text);
            }
            else
            {
                list.WriteInteger(word.Index);
            }

            list.Write(";r=");
            list.WriteShare(word.Relevance);
            list.Write(";i=");
            list.WriteInteger(word.Index);
            if (message is not null)
            {
                list.Write(";m=");
                list.WriteInteger(message.Value);
            }
        }

        return list.ToValue();
    }

    private static string? Judge(GapReport gap) => gap.Judge switch
    {
        null => null,
        JudgeOutcome.Answered => string.Create(
            CultureInfo.InvariantCulture,
            $"answered;decided={gap.Claims.Count(claim => claim.DecidedBy == Decider.Judge)};of={gap.Claims.Count}"),
        { } other => other.ToString().ToLowerInvariant(),
    };

    private static string? Sources(IReadOnlyList<PassageUse> passages)
    {
        var list = new StructuredList(stackalloc char[SourcesBytes]);
        foreach (var passage in passages.Where(passage => passage.IsUsed))
        {
            list.Next();
            list.WriteInteger(passage.Number);
        }

        return list.ToValue();
    }

    private static string? Missing(IReadOnlyList<string> concepts, int bytes)
    {
        var list = new StructuredList(stackalloc char[bytes]);
        foreach (var concept in concepts)
        {
            list.Next();
            list.WriteString(concept);
        }

        return list.ToValue();
    }

    private static string? Skipped(IReadOnlyList<string> reasons)
    {
        var list = new StructuredList(stackalloc char[SkippedBytes]);
        foreach (var reason in reasons)
        {
            list.Next();
            list.WriteToken(reason);
        }

        return list.ToValue();
    }
}
