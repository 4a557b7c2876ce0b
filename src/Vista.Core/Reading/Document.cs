namespace Vista.Reading;

/// <summary>
/// A text and what has been read in it. Each column is made when a stage first asks for it, and does not change after that.
/// For one thread at a time.
/// </summary>
internal sealed class Document(string text)
{
    /// <summary>The latest revision of stripping. Reading changes with it, since what is stripped rests on what is read.</summary>
    public const int NewestRevision = 2;

    private WordEdges? _edges;
    private TextSpan[]? _spans;
    private Lexeme[]? _lexemes;
    private Break[]? _breaks;
    private PlainText? _plain;
    private Prose? _prose;
    private Vocabulary? _vocabulary;

    public string Text => text;

    public Language Language { get; init; } = Language.English;

    public int Revision { get; init; } = NewestRevision;

    /// <summary>Gets whether a model wrote it, so that its reasoning and its remarks are told from what it claims.</summary>
    public bool IsAnswer { get; init; }

    /// <summary>Gets what numbers the concepts of its <see cref="Prose"/>. Documents that are compared share one.</summary>
    public Vocabulary Vocabulary { get => _vocabulary ??= new(); init => _vocabulary = value; }

    /// <summary>Gets where the tokens start and end, for a stage that reads only some of them.</summary>
    public WordEdges Edges => _edges ??= Tokenizer.FindEdges(text);

    /// <summary>Gets where each token is.</summary>
    public TextSpan[] Spans => _spans ??= Edges.List();

    /// <summary>Gets each token's lexeme.</summary>
    public Lexeme[] Lexemes => _lexemes ??= Language.Lexemes.OfEach(text, Spans);

    /// <summary>Gets what ends before each token.</summary>
    public Break[] Breaks => _breaks ??= Sentences.BreaksOf(this);

    /// <summary>Gets the stretches that are not running text, in order.</summary>
    public List<Block> Blocks => field ??= BlockReader.Read(text, IsAnswer);

    /// <summary>Gets the text as a reader would say it, without its markup.</summary>
    public PlainText Plain => _plain ??= new PlainText(this);

    /// <summary>Gets the words, sentences, figures and negations of <see cref="Plain"/>.</summary>
    public Prose Prose => _prose ??= new Prose(this);

    /// <summary>Lets go of the columns that grow with the number of words. They are made again if they are asked for.</summary>
    public void Lighten() =>
        (_edges, _spans, _lexemes, _breaks, _plain, _prose, _vocabulary) = (null, null, null, null, null, null, null);
}
