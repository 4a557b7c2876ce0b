using Vista.Exchanges;
using Vista.Scoring;
using Vista.Vectors;

namespace Vista.Stripping;

/// <summary>Deletes the function words that a text can do without. Thread-safe.</summary>
/// <remarks>
/// A message's result depends only on the settings, that message and those before it, so that a provider's prompt cache keeps working.
/// Any change to what is deleted needs a new <see cref="StrippingOptions.Revision"/>.
/// </remarks>
internal sealed class Stripper(VectorTable table, StrippingOptions options)
{
    // Each part starts a paragraph, while a span that one part opens goes on into the next.
    private const string PartSeparator = "\n\n";

    private readonly WordChooser _chooser = new(new Scorer(table, new ScoringOptions()));
    private readonly UserWords _userWords = new(options);

    /// <summary>Loads the word lists and the o200k vocabulary, which the first stripped call would otherwise wait for.</summary>
    public static void WarmUp() => new Stripper(VectorTable.BuiltIn, new()).Strip("The glacier is a river of ice.", StripLevel.Aggressive);

    public StripResult Strip(string text, StripLevel level)
    {
        using var draft = new Draft(Read(text), level);
        var skipped = level != StripLevel.Off && WordingTask.IsSetIn(draft) ? WordingTask.RuleName : null;
        var saved = 0;
        var cuts = level == StripLevel.Off || skipped is not null ? [] : Cut(draft, level, out saved);
        var tokens = O200k.Count(text);
        return new StripResult
        {
            Text = text.Without(cuts),
            Removed = cuts,
            Kept = KeptWords(draft),
            TokensBefore = tokens,
            TokensAfter = tokens - saved,
            Skipped = skipped ?? ReasonForNoCuts(draft, cuts),
        };
    }

    /// <summary>Gives one result for each message. Only system and user text is cut.</summary>
    public MessageCuts[] Strip(IReadOnlyList<PromptMessage> messages, StripLevel level)
    {
        var results = new MessageCuts[messages.Count];
        MessageCuts? passedOver = null;
        for (var i = 0; i < results.Length; i++)
        {
            var applies = level != StripLevel.Off && messages[i].IsCallers;
            results[i] = applies ? passedOver ?? Strip(messages[i], level) : MessageCuts.None;
            passedOver = results[i].Skipped == WordingTask.RuleName ? results[i] : passedOver;
        }

        return results;
    }

    private static List<KeptWord> KeptWords(Draft draft)
    {
        List<KeptWord> kept = [];
        foreach (ref readonly var word in draft.Words)
        {
            if (word is { IsListed: true, KeptBy: { } rule })
            {
                kept.Add(new KeptWord(word.Start, word.Length, rule));
            }
        }

        return kept;
    }

    private static string? ReasonForNoCuts(Draft draft, List<TextSpan> cuts) =>
        cuts.Count == 0 && EnglishText.Tally(draft.Words).IsMostlyForeign ? EnglishText.RuleName : null;

    private static List<TextSpan>[] ByPart(IReadOnlyList<string> parts, List<TextSpan> cuts)
    {
        var byPart = new List<TextSpan>[parts.Count];
        int start = 0, next = 0;
        for (var i = 0; i < byPart.Length; i++)
        {
            byPart[i] = [];
            for (; next < cuts.Count && cuts[next].Start < start + parts[i].Length; next++)
            {
                byPart[i].Add(cuts[next] with { Start = cuts[next].Start - start });
            }

            start += parts[i].Length + PartSeparator.Length;
        }

        return byPart;
    }

    private Document Read(string text) => new(text) { Revision = options.Revision };

    private MessageCuts Strip(PromptMessage message, StripLevel level)
    {
        var parts = message.Parts;
        using var draft = new Draft(Read(parts.Count == 1 ? parts[0] : string.Join(PartSeparator, parts)), level);
        if (WordingTask.IsSetIn(draft))
        {
            return new MessageCuts([], 0, WordingTask.RuleName);
        }

        var cuts = Cut(draft, level, out var saved);
        List<TextSpan>[] byPart = cuts.Count == 0 ? [] : parts.Count == 1 ? [cuts] : ByPart(parts, cuts);
        return new MessageCuts(byPart, saved, ReasonForNoCuts(draft, cuts));
    }

    private List<TextSpan> Cut(Draft draft, StripLevel level, out int tokensSaved)
    {
        _userWords.Apply(draft);
        ProtectedSpans.Mark(draft);
        var words = draft.Words;
        var chosen = 0;
        for (int start = 0, end; start < words.Length; start = end)
        {
            end = Draft.EndOf(words, start, Break.StartsParagraph);
            WordRules.Apply(draft.Text, words[start..end], level);
            chosen += _chooser.Choose(draft, start..end, level);
        }

        return Deletions.Collect(draft, chosen, out tokensSaved);
    }
}
