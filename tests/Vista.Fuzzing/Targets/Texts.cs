using Vista.Exchanges;
using Vista.Prompts;
using Vista.Reading;

namespace Vista.Fuzzing.Targets;

/// <summary>The readers of text, and the stages that rest on them. None may throw.</summary>
internal static class Texts
{
    /// <summary>Parts a source from its answer, and that from its question.</summary>
    private const char Separator = '§';

    private static readonly VistaAnalyzer[] Revisions =
        [.. Enumerable.Range(1, Document.NewestRevision).Select(each => new VistaAnalyzer(new() { Stripping = { Revision = each } }))];

    public static void ReadBlocks(byte[] input)
    {
        var text = Encoding.UTF8.GetString(input);
        foreach (var document in (Document[])[new(text), new(text) { IsAnswer = true }])
        {
            var prose = document.Prose;
            Oracle.InOrder(text, document.Spans);
            Oracle.InOrder(text, document.Blocks.Select(block => block.Span));
            Oracle.Within(text, document.Plain.Markup());
            Oracle.Within(text, prose.Sentences.Select(prose.OriginalOf));
            Oracle.Within(text, Enumerable.Range(0, prose.Words.Length).Select(word => prose.OriginalOf(word, word)));
        }
    }

    public static void ReadLayout(byte[] input)
    {
        var text = Encoding.UTF8.GetString(input);
        foreach (var role in (MessageRole[])[MessageRole.System, MessageRole.User, MessageRole.Tool])
        {
            var layout = new PromptLayout([new PromptMessage(role, text)]);
            Oracle.InOrder(text, layout[0].Stretches.Select(stretch => stretch.Span));
            Oracle.InOrder(text, layout.Passages.Select(passage => passage.Span));
            Oracle.Within(text, layout.Passages.Select(passage => passage.Body));
            Oracle.Within(text, layout.Ask?.Span ?? default);
        }
    }

    public static void Strip(byte[] input)
    {
        var text = Encoding.UTF8.GetString(input);
        foreach (var analyzer in Revisions)
        {
            var result = analyzer.Strip(text, input.Length % 2 == 0 ? StripLevel.Aggressive : StripLevel.Safe);
            Oracle.InOrder(text, result.Removed);
            Oracle.OnlyCut(text, result.Text);
        }
    }

    public static void Compress(byte[] input)
    {
        // A number of tokens makes even a short text lose something, which a ratio does not.
        var (text, tokens) = (Encoding.UTF8.GetString(input), 1 + (input.Length / 12));
        foreach (var question in (string?[])[null, "When does the ferry leave the harbour?"])
        {
            var result = VistaAnalyzer.Default.CompressToFit(text, tokens, question);
            Oracle.InOrder(text, result.Removed);
            Oracle.OnlyCut(text, result.Text);
        }
    }

    public static byte[] WithItselfAsAnswer(byte[] source) => [.. source, .. Encoding.UTF8.GetBytes($"{Separator}"), .. source];

    public static void CheckGap(byte[] input)
    {
        var parts = Encoding.UTF8.GetString(input).Split(Separator, 3);
        var (source, answer) = (parts[0], parts.ElementAtOrDefault(1) ?? "");
        var report = parts is [_, _, var question]
            ? VistaAnalyzer.Default.CheckAnswer(source, question, answer)
            : VistaAnalyzer.Default.CheckSummary(source, answer);

        Oracle.Require(report is { Risk: >= 0 and <= 1, Coverage: >= 0 and <= 1, Support: >= 0 and <= 1, Score: >= 0 and <= 1 });
        Oracle.Within(answer, report.Claims.Select(claim => new TextSpan(claim.Start, claim.Length)));
        Oracle.Within(answer, report.Unsupported.Select(span => new TextSpan(span.Start, span.Length)));
        Oracle.Within(source, report.Claims.SelectMany(claim => claim.Evidence).Select(span => new TextSpan(span.Start, span.Length)));
    }
}
