using System.Runtime.CompilerServices;

namespace Vista.Prompts;

/// <summary>Tells a sentence that speaks to the model from one of its material, by a few words of it.</summary>
internal static class Voices
{
    /// <summary>The most of a sentence that is read.</summary>
    private const int Reach = 240;

    /// <summary>The most of a line that is split into sentences.</summary>
    private const int Window = 720;

    /// <summary>What a word can do besides giving its sentence a <see cref="Voice"/>, in the bits above those.</summary>
    private const int Orders = 1 << 8, OpensOrder = 1 << 9, LeadsIn = 1 << 10, Presents = 1 << 11, Pointer = 1 << 12, PointsAhead = 1 << 13;

    private static readonly WordFlags Cues = new(
        ("listener", (int)Voice.ToListener),
        ("speaker", (int)Voice.OfSpeaker),
        ("about-the-task", (int)Voice.OfTheTask),
        ("text-nouns", (int)Voice.OfAText),
        ("points-ahead", (int)Voice.Points | PointsAhead),
        ("pointers", Pointer));

    /// <summary>These count only where a sentence or an order opens, and so most words are not looked up here.</summary>
    private static readonly WordFlags OpeningCues =
        new(("orders", Orders), ("order-openers", OpensOrder), ("number", OpensOrder), ("lead-ins", LeadsIn), ("presenters", Presents));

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

    [SkipLocalsInit]
    public static Voice Of(Document document, TextSpan sentence)
    {
        var text = document.Text.AsSpan();
        var tokens = document.Edges.List(sentence with { Length = Math.Min(sentence.Length, Reach) }, stackalloc TextSpan[Reach]);
        var (cuesOf, lexemes) = (Cues.In(document.Language), document.Language.Lexemes);
        var (voice, mayOrder, hasLeadIn) = (Voice.None, true, false);
        for (var i = 0; i < tokens.Length; i++)
        {
            var word = text.Slice(tokens[i].Start, tokens[i].Length);
            var isAfterMark = i > 0 && text[tokens[i - 1].End] is ',' or ':';
            mayOrder |= isAfterMark && (hasLeadIn || text[tokens[i - 1].End] == ':');
            var cues = cuesOf.Of(word) | (mayOrder || i == 1 ? OpeningCues.In(document.Language).Of(word) : 0);
            if (cues == 0 && !mayOrder)
            {
                continue;
            }

            if (cues != 0)
            {
                voice |= (Voice)(cues & (Orders - 1));

                // "This" points at material where it has a sentence to itself to do so: "Rate this", but not "This year was dry".
                var points = (cues & Pointer) != 0
                    && (voice.Has(Voice.Order | Voice.ToListener) || hasLeadIn || IsQuestion(document, sentence));
                voice |= points ? Voice.Points : Voice.None;
                var presents = ((cues & PointsAhead) != 0 && i <= 3 && voice.Has(Voice.OfAText | Voice.OfTheTask))
                    || ((cues & Presents) != 0
                        && (i == 0 || (i == 1 && lexemes.Of(text.Slice(tokens[0].Start, tokens[0].Length)).Is(WordKind.Article))));
                voice |= presents ? Voice.Presents : Voice.None;
            }

            voice |= mayOrder && (cues & Orders) != 0 && IsVerb(document.Language, text, tokens, i) ? Voice.Order : Voice.None;

            // "Based on the text, what was its name" asks even without its question mark.
            var asks = isAfterMark && hasLeadIn && voice.Has(Voice.OfAText) && lexemes.Of(word).Is(WordKind.Question);
            voice |= asks ? Voice.Question : Voice.None;
            hasLeadIn |= i == 0 && (cues & LeadsIn) != 0;
            mayOrder &= (cues & OpensOrder) != 0 || char.IsNumber(word[0]);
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
    private static bool OpensAsQuery(Document document, TextSpan sentence, ReadOnlySpan<TextSpan> tokens) =>
        tokens is [var first, _, _, ..] && first.Start == sentence.Start && sentence.Length < Reach
        && char.IsLetterOrDigit(document.Text[sentence.End - 1])
        && document.Language.Lexemes.Of(document.Text.Slice(first)).Is(WordKind.Question);

    /// <summary>Tells "List the parts" from "List of parts", "State law is" and "Mark Twain".</summary>
    private static bool IsVerb(Language language, ReadOnlySpan<char> text, ReadOnlySpan<TextSpan> tokens, int index)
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
