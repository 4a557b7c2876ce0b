namespace Vista.Reading;

/// <summary>
/// A text and what has been read in it. Each column is made when a stage first asks for it, and does not change after that.
/// For one thread at a time.
/// </summary>
internal sealed class Document(string text)
{
    /// <summary>The latest revision of stripping. Reading changes with it, since what is stripped rests on what is read.</summary>
    public const int NewestRevision = 2;

    public string Text => text;

    public Language Language { get; init; } = Language.English;

    public int Revision { get; init; } = NewestRevision;

    /// <summary>Gets whether a model wrote it, so that its reasoning and its remarks are told from what it claims.</summary>
    public bool IsAnswer { get; init; }

    /// <summary>Gets what numbers the concepts of its <see cref="Prose"/>. Documents that are compared share one.</summary>
    public Vocabulary Vocabulary { get => field ??= new(); init; }

    /// <summary>Gets where each token is.</summary>
    public TextSpan[] Spans => field ??= Tokenizer.Split(text);

    /// <summary>Gets each token's lexeme.</summary>
    public Lexeme[] Lexemes => field ??= Language.Lexemes.OfEach(text, Spans);

    /// <summary>Gets what ends before each token.</summary>
    public Break[] Breaks => field ??= Sentences.BreaksOf(this);

    /// <summary>Gets the stretches that are not running text, in order.</summary>
    public List<Block> Blocks => field ??= BlockReader.Read(text, IsAnswer);

    /// <summary>Gets the text as a reader would say it, without its markup.</summary>
    public PlainText Plain => field ??= new PlainText(this);

    /// <summary>Gets the words, sentences, figures and negations of <see cref="Plain"/>.</summary>
    public Prose Prose => field ??= new Prose(this);
}
