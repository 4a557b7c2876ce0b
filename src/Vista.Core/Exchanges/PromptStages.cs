using Vista.Scoring;

namespace Vista.Exchanges;

/// <summary>What is done with a prompt before the call. A stage changes the report only once its work has succeeded.</summary>
internal static class PromptStages
{
    /// <summary>Scores one text, since headers and the span need it. The other messages wait until someone reads them.</summary>
    public static void Score(Exchange exchange, VistaAnalyzer analyzer)
    {
        if (Focus.Of(exchange.Layout) is { } focus)
        {
            // The map is not kept: it is twice the size of the text, a call can stay open for minutes, and scoring again
            // takes microseconds.
            var report = exchange.Report;
            var (map, indexOf) = MessageScorer.ScoreBriefly(analyzer.Scorer, exchange.Layout.DocumentOf(focus.Message), focus.Question);
            report.TopWords = TopWordPicker.Pick(map, indexOf, analyzer.Options.TopWords);
            (report.Focus, report.IsBarelyKnown) = (focus, map.IsBarelyKnown());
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

        var cuts = analyzer.Stripper.Strip(exchange.Layout, report.Strip, exchange.Memory);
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
            report.TokensStripped += cuts[message].TokensSaved;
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
        var source = request.Source ?? SourceFinder.Find(exchange.Layout, request.Gap ?? analyzer.Options.Gap);
        if (source?.Text is "")
        {
            // There is nothing to check against, so the answer need not be held or read.
            const string NoSource = "no-source";
            exchange.Report.Gap = GapReport.Skip(NoSource);
            exchange.Skip(NoSource);
            return;
        }

        // An answer is checked against what the model was really sent.
        var isCut = exchange.Report.Compression is { IsDryRun: false, Passages.Count: > 0 };
        exchange.Report.Checked = isCut && source is not null ? EvidenceSurvival.AsCut(source, exchange.Report) : source;
    }
}
