namespace Vista.Languages;

/// <summary>Counts the signs that some words are of the language that they were looked up in.</summary>
internal struct LanguageTally
{
    private static readonly WordList MoreForeign = new("more-foreign");

    private int _words;
    private int _moreForeign;
    private int _known;
    private int _unknown;
    private int _accented;

    /// <summary>Gets how many are common words of this language alone.</summary>
    public int Native { get; private set; }

    public int Foreign { get; private set; }

    /// <summary>Gets whether the common words of other languages clearly outnumber those of this one.</summary>
    public readonly bool IsMostlyForeign => Foreign > Native + 1;

    /// <summary>Gets whether a good part of them is running text of this language, whatever the rest is.</summary>
    public readonly bool HasNativePart => Native > 2 && Native * 20 >= _words;

    /// <summary>Gets whether they may be of this language. A table, a log or a terse list has few common words of any, and may.</summary>
    public readonly bool MayBeNative
    {
        get
        {
            var (foreign, others) = (Foreign + _moreForeign, _known + _unknown);

            // An accent is as much evidence as another word.
            var isMostlyUnknown = others >= 2 && others + _accented >= 4 && _unknown >= 0.7 * others;
            return !(foreign > Native && foreign * 8 >= _words && (foreign > 1 || _known <= _unknown))
                && (Native * 8 >= _words || !isMostlyUnknown);
        }
    }

    /// <summary>A foreign word with a capital in mid-sentence is a name, and says nothing.</summary>
    public static bool IsForeign(Lexeme? word, bool startsSentence) =>
        word is not null && (word.Is(WordKind.Foreign) || word.Is(WordShape.NotAscii)) && !word.Is(WordKind.Number)
        && (startsSentence || !word.Is(WordShape.Capitalized));

    /// <param name="word">The word.</param>
    /// <param name="startsSentence">Whether it is the first of its sentence.</param>
    /// <param name="isSmall">Whether it is so short or so common that many a language has it.</param>
    public void Add(Lexeme word, bool startsSentence, bool isSmall)
    {
        _words++;
        Native += word.Is(WordKind.Native) ? 1 : 0;
        Foreign += IsForeign(word, startsSentence) ? 1 : 0;
        _moreForeign += MoreForeign.Has(word) & !word.Is(WordShape.Capitalized) ? 1 : 0;

        // This runs for every word, and the CPU could foresee no branch in it.
        var mayBeName = word.Is(WordShape.Capitalized) & !word.Is(WordKind.Command);
        var counts = !isSmall & !mayBeName & !word.Is(WordKind.Number);
        _known += counts & (word.Row >= 0) ? 1 : 0;
        _unknown += counts & (word.Row < 0) ? 1 : 0;
        _accented += counts & word.Is(WordShape.NotAscii) ? 1 : 0;
    }

    /// <summary>Tells whether they are of this language beyond doubt, as a sentence must be to lose a word.</summary>
    public readonly bool IsPlainlyNative(bool inNativeParagraph) =>
        // One native word in a long sentence may be a borrowed title.
        Native * 8 >= _words || Foreign * 2 > Native ? Native > 2 * Foreign
        : inNativeParagraph ? _known > _unknown
        : _known >= 2 && _known >= 3 * _unknown;
}
