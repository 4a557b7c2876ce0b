using Vista.Exchanges;
using Vista.Prompts;

namespace Vista.Compression;

/// <summary>Compresses one text: a whole prompt, or bare material for a question.</summary>
internal static class TextCompressor
{
    /// <summary>The tokens at the edges of a cut are only estimated, so a budget in tokens may need another try.</summary>
    private const int MostTries = 4;

    /// <param name="text">The text.</param>
    /// <param name="question">The question, or null when the text has its own.</param>
    /// <param name="budget">What may stay, or null to remove only white space.</param>
    public static CompressResult Compress(string text, string? question, Budget? budget)
    {
        var message = new PromptMessage(question is null && budget is not null ? MessageRole.User : MessageRole.Tool, text);
        var edits = new MessageEdits(message);
        var before = edits.Ruler.Total;
        if (budget is { Ratio: null } && before <= budget.Value.Tokens)
        {
            return Result([], CompressSkips.WithinBudget);
        }

        var spaces = message.Role == MessageRole.Tool ? JsonWhitespace.Find(text, new TextSpan(0, text.Length)) : null;
        if (budget is not { } limit)
        {
            return Result(spaces ?? [], spaces is null ? CompressSkips.NotJson : CompressSkips.WithinBudget);
        }

        if (Plan(message, question, limit, edits) is not { } job)
        {
            return Result(spaces ?? [], edits.Skipped.FirstOrDefault(CompressSkips.NoPassages));
        }

        var order = SentenceRanker.BuiltIn.Rank(job.Context, job.Matches);
        for (var (tries, tighter) = (1, limit); ; tries++)
        {
            var cuts = job.Cut(order, tighter);
            var result =
                Result(spaces is null ? cuts : [.. cuts.Concat(spaces).OrderBy(each => each.Span.Start)], CompressSkips.WithinBudget);
            if (limit.Ratio is not null || result.TokensAfter <= limit.Tokens || tries == MostTries)
            {
                return result;
            }

            tighter = tighter with { Tokens = tighter.Tokens - (tries * (result.TokensAfter - limit.Tokens)) };
        }

        CompressResult Result(List<TextReplacement> replacements, string reasonIfNone)
        {
            var shorter = replacements.Count == 0 ? text : new TextEdit(0, 0, text, replacements).Text;
            return new CompressResult
            {
                Text = shorter,
                Replacements = replacements,
                TokensBefore = before,
                TokensAfter = replacements.Count == 0 ? before : TokenRuler.Count(shorter),
                Skipped = replacements.Count == 0 ? reasonIfNone : null,
            };
        }
    }

    /// <summary>Gives the material that may be cut, or null with the reason in <paramref name="edits"/>.</summary>
    public static Job? Plan(PromptMessage message, string? question, Budget budget, MessageEdits edits)
    {
        var prompt = new PromptLayout([message]);
        if (question is null)
        {
            return new Compressor(prompt, new CompressionOptions()).Plan(0, budget, edits).MaxBy(job => job.Context.CuttableTokens);
        }

        var asked = new MessageLayout(0, new PromptMessage(MessageRole.Assistant, question), new Document(question));
        var span = question.Trim(new TextSpan(0, question.Length));
        var ask = span.Length == 0 ? null : new Ask(0, asked.Document, span, Voices.OfAll(asked.Document, span));
        var ruler = edits.RulerFor(budget, prompt[0].Document);
        var job = new Job(prompt[0], [.. prompt[0].Stretches], new Question(asked.Document.Language, asked.Document.Text), ruler);
        if ((Question.Objection(ask, asked, isGiven: true) ?? job.Objection(budget)) is not { } reason)
        {
            return job;
        }

        edits.Skip(reason);
        return null;
    }
}
