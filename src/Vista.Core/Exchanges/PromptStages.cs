using Vista.Gaps;
using Vista.Scoring;

namespace Vista.Exchanges;

/// <summary>What is done with a prompt before the call. A stage changes the report only once its work has succeeded.</summary>
internal static class PromptStages
{
    /// <summary>Scores the last user text, since headers and the span need it. The other messages wait until someone reads them.</summary>
    public static void Score(ExchangeReport report, VistaAnalyzer analyzer)
    {
        var last = report.Messages.LastOrDefault(message => message.Role == MessageRole.User && !string.IsNullOrWhiteSpace(message.Text));
        if (last is not null)
        {
            // The map is not kept: it is twice the size of the text, a call can stay open for minutes, and scoring again
            // takes microseconds.
            var map = analyzer.Scorer.ScoreBriefly(last.Text);
            report.TopWords = TopWordPicker.Pick(map, analyzer.Options.TopWords);
            (report.Warnings, report.WordCounts) = (map.Warnings, (map.Count, map.CountOf(WordLookup.None)));
        }
    }

    public static IReadOnlyList<TextEdit> Strip(Exchange exchange, VistaAnalyzer analyzer)
    {
        var (report, request) = (exchange.Report, exchange.Report.Request);
        report.Strip = request.Strip ?? analyzer.Options.Strip;
        if (report.Strip == StripLevel.Off)
        {
            return [];
        }

        (report.IsDryRun, report.TokensSaved) = (analyzer.Options.Stripping.DryRun, 0);
        if (request.ReadOnlyReason is { } reason)
        {
            exchange.Skip(reason);
            return [];
        }

        var cuts = analyzer.Stripper.Strip(request.Messages, report.Strip);
        List<TextEdit> edits = [];
        for (var message = 0; message < cuts.Length && !report.IsDryRun; message++)
        {
            for (var part = 0; part < cuts[message].Parts.Count; part++)
            {
                if (cuts[message].Parts[part] is { Count: > 0 } removed)
                {
                    edits.Add(new TextEdit(message, part, request.Messages[message].Parts[part], removed));
                }
            }
        }

        for (var message = 0; message < cuts.Length; message++)
        {
            report.Messages[message].Cuts = cuts[message];
            report.TokensSaved += cuts[message].TokensSaved;
            if (cuts[message].Skipped is { } rule)
            {
                exchange.Skip(rule);
            }
        }

        return edits;
    }

    public static void FindSource(Exchange exchange, VistaAnalyzer analyzer)
    {
        var request = exchange.Report.Request;
        if (request.Source is not null)
        {
            exchange.Report.Source = request.Source;
            return;
        }

        var mode = request.Gap ?? analyzer.Options.Gap;
        var source = request.Messages.Count == 0 ? null : SummaryRequest.FindSource(request.Messages, mode);
        if (source is "")
        {
            // There is nothing to check against, so the answer need not be held or read.
            const string NoSource = "no-source";
            exchange.Report.Gap = GapReport.Skip(NoSource);
            exchange.Skip(NoSource);
            return;
        }

        exchange.Report.Source = source;
    }
}
