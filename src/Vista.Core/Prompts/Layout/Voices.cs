namespace Vista.Prompts;

/// <summary>Tells a sentence that speaks to the model from one of its material, by a few words of it.</summary>
internal static class Voices
{
    /// <summary>The most of a sentence that is read.</summary>
    private const int Reach = 240;

    /// <summary>The most of a line that is split into sentences.</summary>
    private const int Window = 720;

    private static readonly WordList Orders = new("orders");
    private static readonly WordList OrderOpeners = new("order-openers");
    private static readonly WordList LeadIns = new("lead-ins");
    private static readonly WordList Presenters = new("presenters");
    private static readonly WordList Pointers = new("pointers");
    private static readonly WordList PointsAhead = new("points-ahead");
    private static readonly WordList TextNouns = new("text-nouns");

    private static readonly (WordList Words, Voice Voice)[] Signs =
    [
        (new("listener"), Voice.ToListener),
        (new("speaker"), Voice.OfSpeaker),
        (new("about-the-task"), Voice.OfTheTask),
        (PointsAhead, Voice.Points),
        (TextNouns, Voice.OfAText),
    ];

    extension(Voice voice)
    {
        public bool Has(Voice any) => (voice & any) != 0;

        /// <summary>Gets whether it may speak to the model. A page of advice has orders and questions too.</summary>
        public bool MayAddress => voice.Has(Voice.Question | Voice.Order) || voice.IsFrame;

        /// <summary>Gets whether it speaks to the model of its task or its material, as no passage does.</summary>
        public bool IsFrame =>
            (voice.Has(Voice.Order | Voice.ToListener) && voice.Has(Voice.OfTheTask))
            || (voice.Has(Voice.Order | Voice.ToListener) && voice.HasFlag(Voice.Points | Voice.OfAText))
            || (voice.Has(Voice.Presents) && voice.Has(Voice.OfAText | Voice.OfTheTask));

        /// <summary>Gets whether it says that the model is given something to work on.</summary>
        public bool Announces => voice.MayAddress && voice.Has(Voice.Points | Voice.Presents);
    }

    /// <summary>Gives the first sentences of a line, or its last.</summary>
    public static List<TextSpan> SentencesAt(Document document, TextSpan line, bool atStart) =>
        Sentences.In(document, line.Length <= Window ? line : new TextSpan(atStart ? line.Start : line.End - Window, Window));

    /// <summary>Gives the voices of all the first sentences of a stretch together.</summary>
    public static Voice OfAll(Document document, TextSpan stretch)
    {
        var voice = Voice.None;
        foreach (var sentence in SentencesAt(document, stretch, atStart: true))
        {
            voice |= Of(document, sentence);
        }

        return voice;
    }

    /// <summary>Tells whether a stretch opens with what people say of themselves or to the model, in a third of its sentences.</summary>
    public static bool IsPersonal(Document document, TextSpan stretch) =>
        ShareOf(document, stretch, static voice => voice.Has(Voice.OfSpeaker | Voice.ToListener)) >= 1.0 / 3;

    /// <summary>Tells whether a stretch opens with rules for the model, in half of its sentences.</summary>
    public static bool Directs(Document document, TextSpan stretch) =>
        ShareOf(document, stretch, static voice => voice.Has(Voice.Order) || voice.IsFrame) >= 0.5;

    public static Voice Of(Document document, TextSpan sentence)
    {
        var text = document.Text.AsSpan(sentence.Start, Math.Min(sentence.Length, Reach));
        var tokens = Tokenizer.Split(text);
        var (voice, mayOrder, hasLeadIn) = (Voice.None, true, false);
        Lexeme? previous = null;
        for (var i = 0; i < tokens.Length; i++)
        {
            var word = document.Language.Lexemes.Of(text.Slice(tokens[i].Start, tokens[i].Length));
            if (word.Lists is not null)
            {
                foreach (var (words, sign) in Signs)
                {
                    voice |= words.Has(word) ? sign : Voice.None;
                }

                // "This" points at material where it has a sentence to itself to do so: "Rate this", but not "This year was dry".
                voice |= Pointers.Has(word) && (voice.Has(Voice.Order | Voice.ToListener) || hasLeadIn || IsQuestion(document, sentence))
                    ? Voice.Points : Voice.None;
                voice |= (i == 0 && Presenters.Has(word)) || (i <= 3 && PointsAhead.Has(word) && voice.Has(Voice.OfAText | Voice.OfTheTask))
                    || (i == 1 && Presenters.Has(word) && previous!.Is(WordKind.Article)) ? Voice.Presents : Voice.None;
            }

            var isAfterMark = i > 0 && text[tokens[i - 1].End] is ',' or ':';
            mayOrder |= isAfterMark && (hasLeadIn || text[tokens[i - 1].End] == ':');
            voice |= mayOrder && Orders.Has(word) && IsVerb(document.Language, text, tokens, i) ? Voice.Order : Voice.None;

            // "Based on the text, what was its name" asks even without its question mark.
            voice |= isAfterMark && hasLeadIn && voice.Has(Voice.OfAText) && word.Is(WordKind.Question) ? Voice.Question : Voice.None;
            hasLeadIn |= i == 0 && LeadIns.Has(word);
            mayOrder &= OrderOpeners.Has(word) || word.Is(WordKind.Number);
            previous = word;
        }

        return voice | (IsQuestion(document, sentence) || OpensAsQuery(document, sentence, tokens) ? Voice.Question : Voice.None);
    }

    /// <summary>What stands in quotation marks is somebody else's voice.</summary>
    private static double ShareOf(Document document, TextSpan stretch, Func<Voice, bool> counts)
    {
        var (sentences, count) = (SentencesAt(document, stretch, atStart: true), 0.0);
        foreach (var sentence in sentences)
        {
            var quote = document.Text.Slice(sentence).IndexOfAny('"', '“');
            var own = quote < 0 ? sentence : sentence with { Length = quote };
            count += counts(Of(document, own)) ? 1 : 0;
        }

        return count / Math.Max(1, sentences.Count);
    }

    private static bool IsQuestion(Document document, TextSpan sentence) =>
        document.Text.Slice(sentence).TrimEnd("* ") is [.., '?' or '？'];

    /// <summary>What people type into a search box has no question mark, and no full stop either.</summary>
    private static bool OpensAsQuery(Document document, TextSpan sentence, TextSpan[] tokens) =>
        tokens is [{ Start: 0 } first, _, _, ..] && sentence.Length < Reach && char.IsLetterOrDigit(document.Text[sentence.End - 1])
        && document.Language.Lexemes.Of(document.Text.AsSpan(sentence.Start, first.Length)).Is(WordKind.Question);

    /// <summary>Tells "List the parts" from "List of parts", "State law is" and "Mark Twain".</summary>
    private static bool IsVerb(Language language, ReadOnlySpan<char> text, TextSpan[] tokens, int index)
    {
        if (index + 1 == tokens.Length || text[tokens[index].End] != ' ')
        {
            return index + 1 == tokens.Length || text[tokens[index].End] is ':' or ',';
        }

        var next = language.Lexemes.Of(text.Slice(tokens[index + 1].Start, tokens[index + 1].Length));
        var isName = next.Shape == WordShape.Capitalized && next.Kind == WordKind.None
            && !language.Lexemes.Of(text.Slice(tokens[index].Start, tokens[index].Length)).Is(WordKind.Command);
        return !isName && !next.Is(WordKind.Copula | WordKind.Auxiliary | WordKind.Modal) && next.Key != WordKey.Of("of");
    }
}
