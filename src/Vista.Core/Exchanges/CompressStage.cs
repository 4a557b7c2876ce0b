using Vista.Compression;
using Vista.Stripping;

namespace Vista.Exchanges;

/// <summary>
/// Compresses a prompt that stripping has seen, and makes one set of edits of both. It changes the report only once it has succeeded.
/// </summary>
internal static class CompressStage
{
    public static IReadOnlyList<TextEdit> Run(Exchange exchange, VistaOptions options)
    {
        var (report, request) = (exchange.Report, exchange.Report.Request);
        var level = request.Compress ?? options.Compress;
        if (level == CompressLevel.Off)
        {
            return exchange.Edits;
        }

        var isDryRun = request.IsTrial || options.Compression.DryRun || options.Stripping.DryRun;
        var compressor = new Compressor(exchange.Layout, options.Compression, request.CachesAutomatically);
        List<Change> changes = [];
        List<string> skips = request.ReadOnlyReason is { } reason ? [reason] : [];
        for (var i = 0; i < request.Messages.Count && request.ReadOnlyReason is null; i++)
        {
            if (i == request.LoopStart)
            {
                skips.Add(CompressSkips.ToolLoop);
                break;
            }

            var edits = compressor.Compress(i, level.Ratio is null ? null : new Budget(level.Ratio));
            skips.AddRange(edits.Skipped);
            if (edits.Replacements.Count > 0
                && Merge(i, request.Messages[i], edits, report.Messages[i].Cuts) is { TokensSaved: > 0 } change)
            {
                changes.Add(change);
            }
        }

        if (level.Ratio is not null && changes.Count + skips.Count == 0)
        {
            skips.Add(CompressSkips.NoPassages);
        }

        var saved = changes.Sum(change => change.TokensSaved);
        Record(exchange, changes, new(level, options.Compression.Revision, isDryRun, saved) { Passages = PassagesCut(exchange, changes) });
        skips.ForEach(exchange.Skip);
        var changed = changes.Select(change => change.Message).ToHashSet();
        var onlyStripped = exchange.Edits.Where(edit => !changed.Contains(edit.Message));
        return isDryRun
            ? exchange.Edits
            : [.. onlyStripped.Concat(changes.SelectMany(change => change.Edits)).OrderBy(edit => edit.Message)];
    }

    private static void Record(Exchange exchange, List<Change> changes, CompressionReport compression)
    {
        var report = exchange.Report;
        report.Compression = compression;

        // One number cannot be a real saving and a possible one, so beside real stripping a dry run keeps its own.
        var isBesideRealEdits = compression.IsDryRun && report.Strip != StripLevel.Off && !report.IsDryRun;
        if (!isBesideRealEdits)
        {
            (report.IsDryRun, report.TokensSaved) = (compression.IsDryRun, (report.TokensSaved ?? 0) + compression.TokensSaved);
        }

        foreach (var change in changes)
        {
            var message = report.Messages[change.Message];
            (message.Compressed, message.Cuts) = (change.Replacements, isBesideRealEdits ? message.Cuts : change.Stripped);
        }
    }

    /// <summary>
    /// Counts the text as it will be sent, since a word that is stripped from a sentence that is cut saves nothing twice.
    /// </summary>
    private static Change Merge(int index, PromptMessage message, MessageEdits compressed, MessageCuts stripped)
    {
        var (edits, stillStripped, saved) = (new List<TextEdit>(), new IReadOnlyList<TextSpan>[message.Parts.Count], 0);
        for (var part = 0; part < message.Parts.Count; part++)
        {
            var cuts = compressed.In(part);
            stillStripped[part] = part < stripped.Parts.Count
                ? [.. stripped.Parts[part].Where(word => cuts.Overlapping(word, static cut => cut.Span).IsEmpty)]
                : [];
            if (stillStripped[part].Count > 0)
            {
                cuts = [.. cuts.Concat(stillStripped[part].Select(word => new TextReplacement(word, ""))).OrderBy(cut => cut.Span.Start)];
            }

            if (cuts.Count > 0)
            {
                edits.Add(new TextEdit(index, part, message.Parts[part], cuts));
                saved += compressed.TokensOf(part) - TokenRuler.Count(edits[^1].Text);
            }
        }

        return new(index, compressed.Replacements, edits, stripped with { Parts = stillStripped }, saved - stripped.TokensSaved);
    }

    private static List<PassageCut> PassagesCut(Exchange exchange, List<Change> changes)
    {
        var marked = changes.ToDictionary(change => change.Message, change => change.Replacements.FindAll(Cuts.IsMarked));
        List<PassageCut> passages = [];
        foreach (var (index, passage) in (marked.Values.Any(cuts => cuts.Count > 0) ? exchange.Layout.Passages : []).Index())
        {
            if (marked.TryGetValue(passage.Message, out var cuts)
                && cuts.Overlapping(passage.Body, static cut => cut.Span) is [var first, ..])
            {
                var isWhole = first.Span.Start <= passage.Body.Start && first.Span.End >= passage.Body.End;
                passages.Add(new(index + 1, new(passage.Message, passage.Span.Start, passage.Span.Length), isWhole));
            }
        }

        return passages;
    }

    /// <summary>
    /// What happens to one message: compression's replacements, the edits of both stages, and what compression adds to the saving.
    /// </summary>
    private sealed record Change(
        int Message, List<TextReplacement> Replacements, List<TextEdit> Edits, MessageCuts Stripped, int TokensSaved);
}
