using Vista.Compression;
using Vista.Prompts;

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
        List<CompressedTurn> turns = [];
        List<string> skips = request.ReadOnlyReason is { } reason ? [reason] : [];
        for (var i = 0; i < request.Messages.Count && request.ReadOnlyReason is null; i++)
        {
            if (i == request.LoopStart)
            {
                skips.Add(CompressSkips.ToolLoop);
                break;
            }

            if (request.Messages[i].Role != MessageRole.Assistant)
            {
                turns.Add(Compress(exchange, compressor, i, level));
                skips.AddRange(turns[^1].Skipped);
            }
        }

        var changes = turns.FindAll(turn => turn.TokensSaved > 0);
        if (level.Ratio is not null && changes.Count + skips.Count == 0)
        {
            skips.Add(CompressSkips.NoPassages);
        }

        var saved = changes.Sum(change => change.TokensSaved);
        var passages = PassagesCut(exchange.Layout, turns);
        Record(exchange, changes, new(level, options.Compression.Revision, isDryRun, saved) { Passages = passages });
        skips.ForEach(exchange.Skip);
        var changed = changes.Select(change => change.Message).ToHashSet();
        var onlyStripped = exchange.Edits.Where(edit => !changed.Contains(edit.Message));
        var merged = changes.SelectMany(change => change.EditsOf(request.Messages[change.Message]));
        return isDryRun ? exchange.Edits : [.. onlyStripped.Concat(merged).OrderBy(edit => edit.Message)];
    }

    private static void Record(Exchange exchange, List<CompressedTurn> changes, CompressionReport compression)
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

    private static CompressedTurn Compress(Exchange exchange, Compressor compressor, int index, CompressLevel level)
    {
        // A stripping that failed leaves other edits than the settings stand for.
        var (prompt, lastRead) = (exchange.Layout, compressor.LastReadFor(index));
        var memory = lastRead is null || exchange.Report.Skipped.Contains("fault") ? null : exchange.Memory;
        if (memory?.Recall<CompressedTurn>(index, lastRead!.Value) is { } remembered)
        {
            prompt.KnowPassageCount(index, remembered.PassageCount);
            return remembered;
        }

        var edits = compressor.Compress(index, level.Ratio is null ? null : new Budget(level.Ratio));
        var turn = CompressedTurn.Of(prompt, index, edits, exchange.Report.Messages[index].Cuts);
        memory?.Remember(index, lastRead!.Value, turn with { PassageCount = level.Ratio is null ? null : prompt[index].Passages.Length });
        return turn;
    }

    /// <summary>Numbers the passages that are cut among all those of the prompt.</summary>
    private static List<PassageCut> PassagesCut(PromptLayout prompt, List<CompressedTurn> turns)
    {
        List<PassageCut> passages = [];
        var before = 0;
        foreach (var turn in turns[..(turns.FindLastIndex(turn => turn.Passages.Length > 0) + 1)])
        {
            passages.AddRange(turn.Passages.Select(passage => passage with { Number = before + passage.Number }));
            before += prompt.CountPassages(turn.Message);
        }

        return passages;
    }
}
