using Vista.Exchanges;
using Vista.Prompts;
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
    private readonly WordChooser _chooser = new(new Scorer(table, new ScoringOptions()));
    private readonly UserWords _userWords = new(options);

    /// <summary>Loads the word lists and the o200k vocabulary, which the first stripped call would otherwise wait for.</summary>
    public static void WarmUp() =>
        new Stripper(VectorTable.BuiltIn, new()).Strip("The glacier is a river of ice.", StripLevel.Aggressive);

    /// <summary>Strips a text as one user message.</summary>
    public StripResult Strip(string text, StripLevel level)
    {
        var prompt = new PromptLayout([new PromptMessage(MessageRole.User, text)]);
        List<KeptWord> kept = [];
        var result = level == StripLevel.Off ? Unstripped(text) : Strip(prompt, 0, level, new MaterialPolicy(prompt, level), kept);
        var (cuts, tokens) = (result.Parts is [var only] ? only : [], O200k.Count(text));
        return new StripResult
        {
            Text = text.Without(cuts),
            Removed = cuts,
            Kept = kept,
            TokensBefore = tokens,
            TokensAfter = tokens - result.TokensSaved,
            Skipped = result.Skipped,
        };
    }

    public MessageCuts[] Strip(IReadOnlyList<PromptMessage> messages, StripLevel level) => Strip(new PromptLayout(messages), level);

    /// <summary>Gives one result for each message. Only system and user text is cut.</summary>
    public MessageCuts[] Strip(PromptLayout prompt, StripLevel level, PromptMemory? memory = null)
    {
        var (results, policy) = (new MessageCuts[prompt.Messages.Count], new MaterialPolicy(prompt, level));
        MessageCuts? passedOver = null;
        for (var i = 0; i < results.Length; i++)
        {
            var applies = level != StripLevel.Off && prompt.Messages[i].IsCallers;
            results[i] = applies ? passedOver ?? RecallOrStrip(i) : MessageCuts.None;
            passedOver = results[i].Skipped == WordingTask.RuleName ? results[i] : passedOver;
        }

        return results;

        MessageCuts RecallOrStrip(int message)
        {
            if (memory?.Recall<StrippedTurn>(message, lastRead: message) is { } remembered)
            {
                policy.Noted = remembered.Notes;
                return remembered.Cuts;
            }

            var cuts = Strip(prompt, message, level, policy, kept: null);
            memory?.Remember(message, lastRead: message, new StrippedTurn(cuts.WithoutSpareRoom(), policy.Noted));
            return cuts;
        }
    }

    private static void AddKeptWords(Draft draft, List<KeptWord> kept)
    {
        foreach (ref readonly var word in draft.Words)
        {
            if (word is { IsListed: true, KeptBy: { } rule })
            {
                kept.Add(new KeptWord(word.Start, word.Length, rule));
            }
        }
    }

    private static string? ReasonForNoCuts(Draft draft) => EnglishText.Tally(draft.Words).IsMostlyForeign ? EnglishText.RuleName : null;

    private Document Read(string text) => new(options.Revision > 1 ? Spacing.EvenLines(text) : text) { Revision = options.Revision };

    private MessageCuts Unstripped(string text)
    {
        using var draft = new Draft(Read(text), StripLevel.Off);
        return new MessageCuts([], 0, ReasonForNoCuts(draft));
    }

    private MessageCuts Strip(PromptLayout prompt, int message, StripLevel level, MaterialPolicy policy, List<KeptWord>? kept)
    {
        var parts = new PartOffsets(prompt.Messages[message]);
        var isShared = prompt.Messages[message].Parts is [var only] && options.Revision == Document.NewestRevision
            && ReferenceEquals(Spacing.EvenLines(only), only);
        using var draft = new Draft(isShared ? prompt.DocumentOf(message) : Read(parts.DraftText), level);
        var layout = options.Revision > 1 ? prompt[message] : null;
        var passages = layout is null ? new([]) : parts.InDraft(layout, static stretch => stretch is { IsGiven: true, IsDeclared: true });
        if (WordingTask.IsSetIn(draft, passages))
        {
            return new MessageCuts([], 0, WordingTask.RuleName);
        }

        _userWords.Apply(draft);
        ProtectedSpans.Mark(draft);
        if (layout is not null)
        {
            policy.Mark(message, draft, parts);
        }

        var cuts = Cut(draft, level, out var saved);
        if (kept is not null)
        {
            AddKeptWords(draft, kept);
        }

        return new MessageCuts(parts.Split(cuts), saved, cuts.Count == 0 ? ReasonForNoCuts(draft) : null);
    }

    private List<TextSpan> Cut(Draft draft, StripLevel level, out int tokensSaved)
    {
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
