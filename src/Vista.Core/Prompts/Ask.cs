namespace Vista.Prompts;

/// <summary>The question or the task of a prompt.</summary>
/// <param name="message">The index of its message.</param>
/// <param name="document">That message.</param>
/// <param name="span">Where it is in that message.</param>
/// <param name="voice">How it reads, if that is known.</param>
internal sealed class Ask(int message, Document document, TextSpan span, Voice? voice = null)
{
    /// <summary>The most of an ask that a pattern is shown.</summary>
    private const int Reach = 1000;

    private static readonly Phrasing AsksForFacts = new("asks-for-facts");
    private static readonly Phrasing AsksToCreate = new("asks-to-create");
    private static readonly Phrasing AsksAboutWriting = new("asks-about-writing");
    private static readonly Phrasing SmallTalk = new("small-talk");
    private static readonly WordList Judging = new("judging");
    private static readonly WordList TextNouns = new("text-nouns");
    private static readonly WordList Orders = new("orders");

    private Voice? _tone = voice;
    private bool? _isQuestion, _isWordedAsQuestion, _isPlainQuestion, _hasSubject, _isSummaryRequest;

    public int Message => message;

    public TextSpan Span => span;

    public string Text => field ??= document.Text.Slice(span).ToString();

    /// <summary>Gets whether it only says how to answer, as the frame around appended context does.</summary>
    public bool IsOnlyFrame => Tone.IsFrame && !Tone.Has(Voice.Question);

    /// <summary>Gets whether it asks for facts: a question, an order such as "tell me", or the keywords of a search.</summary>
    public bool IsQuestion => _isQuestion ??=
        (IsWordedAsQuestion || !Tone.Has(Voice.Order | Voice.Presents)) && !Matches(AsksToCreate, Opening) && !Matches(SmallTalk, Opening);

    /// <summary>Gets whether it asks in so many words, which keywords do not.</summary>
    public bool IsWordedAsQuestion =>
        _isWordedAsQuestion ??= Tone.Has(Voice.Question) || Sentences.Exists(sentence => Matches(AsksForFacts, sentence));

    /// <summary>Gets whether it asks what the material says, and not how it is written.</summary>
    public bool IsPlainQuestion => _isPlainQuestion ??= IsQuestion && !IsBareJudgement && !Matches(AsksAboutWriting, Opening)
        && !(Tone.Has(Voice.Points) && Words().Any(Judging.Has));

    /// <summary>Gets whether it asks for a summary.</summary>
    public bool IsSummaryRequest => _isSummaryRequest ??= Summary is not null;

    /// <summary>Gets whether it names what it is about, which "What does this text say?" and "Translate the following" do not.</summary>
    public bool HasSubject => _hasSubject ??= !IsOnlyFrame && (Tone.Has(Voice.Question) || !Tone.Announces)
        && Words().Any(word => !word.Is(WordTraits.Grammar | WordTraits.Talk) && !TextNouns.Has(word) && !Orders.Has(word))
        && Summary is not { Subject: null };

    /// <summary>Gets how its first sentences and its last read.</summary>
    private Voice Tone => _tone ??= Voices.OfAll(document, span)
        | (Voices.SentencesAt(document, span, atStart: false) is [_, .., var last] ? Voices.Of(document, last) : Voice.None);

    private Instruction? Summary => Instruction.Find(new Document(Text), isSystem: false);

    private TextSpan Opening => span with { Length = Math.Min(span.Length, Reach) };

    private List<TextSpan> Sentences => field ??= Reading.Sentences.In(document, Opening);

    /// <summary>Gets whether it judges without naming a subject, as "Any mistakes?" and "Which is better?" do.</summary>
    private bool IsBareJudgement =>
        Words().Any(Judging.Has) && Words().Count(word => !Judging.Has(word) && !word.Is(WordTraits.Grammar | WordTraits.Talk)) < 2;

    private IEnumerable<Lexeme> Words()
    {
        for (var rest = Opening; document.Edges.FirstIn(rest) is { Length: > 0 } word; rest = TextSpan.Between(word.End, rest.End))
        {
            yield return document.Language.Lexemes.Of(document.Text.Slice(word));
        }
    }

    private bool Matches(Phrasing phrasing, TextSpan within) => document.Language[phrasing].IsMatch(document.Text.Slice(within));
}
