using System.Buffers;

namespace Vista.Stripping;

/// <summary>Recognizes a task in which the exact words matter: translating, correcting, rewriting, repeating or counting them.</summary>
internal static class WordingTask
{
    public const string RuleName = "wording-task";

    private const int Reach = 6;

    private static readonly WordSet Tasks = new("""
        translate translates translating translation translations translator transliterate localize localise transcribe
        proofread proofreads proofreading proofreader proof-read copyedit copy-edit copyeditor spellcheck spell-check corrector
        rewrite rewrites rewriting rewritten re-write rephrase rephrasing rephrased reword rewording reworded paraphrase paraphrasing
        restate reformulate repeat recite verbatim wording grammar grammatical grammatically ungrammatical spelling misspelled misspelt
        spell typo typos punctuate capitalize capitalise alphabetize unscramble tokenize wordcount word-for-word plagiarism
        traduis traduire traduisez traduce traducir traduzca traduza traduzir traduci tradurre vertaal vertalen uebersetze
        corrige corrigez corrija correggi korrigiere corrigeer reformule reescribe riscrivi herschrijf repite ripeti wiederhole herhaal
        """);

    private static readonly SearchValues<string> TasksInOtherScripts = SearchValues.Create(
        [
            "bersetz", "versätt", "tłumacz", "çevir", "répète", "еревед", "еревод", "справь",
            "翻译", "翻譯", "翻訳", "訳して", "译成", "润色", "校对", "校正", "번역", "ترجم", "अनुवाद",
        ],
        StringComparison.Ordinal);

    private const string Writing = """
        text sentence sentences paragraph paragraphs passage essay email e-mail draft message writing prose wording phrase phrasing
        english letter abstract post note tone style manuscript
        """;

    private const string Pieces = "word words letter letters characters syllables vowels consonants tokens spaces";
    private const string Grammar = "articles nouns verbs adjectives adverbs pronouns prepositions conjunctions stopwords tense punctuation";

    // A word of the first set, then one of the second within a few words of the same sentence.
    private static readonly (WordSet First, WordSet Second)[] Pairs =
    [
        (new("correct correcting fix fixing edit editing revise polish improve improving refine tidy clean simplify shorten tighten"),
            new($"{Writing} {Grammar} mistakes")),
        (new("correct edit revise polish"), new("this following below above my errors it clarity")),
        (new("check spot review"), new("english mistake mistakes wording awkward")),
        (new("point spot find identify"), new("errors mistakes")),
        (new("own simpler"), new("words")),
        (new("exact"), new("quote quotes words wording passage")),
        (new("long length"), new("characters")),
        (new("encode encrypt render"), new("text passage sentence message")),
        (new("awkward clumsy"), new($"{Writing} bits parts")),
        (new("mistake mistakes error errors wrong"), new("text sentence sentences paragraph passage essay english writing")),
        (new("count counting many number frequency tally"), new($"{Pieces} {Grammar} occurrences")),
        (new("times often"), new("appear appears occur occurs used")),
        (new("first second third fourth fifth sixth seventh eighth ninth tenth last"), new("word")),
        (new("word words character letter"), new("count counts frequency frequencies")),
        (new("longest shortest commonest frequent reverse sort scramble replace remove delete underline"), new($"{Pieces} sentence text")),
        (new("identify find list underline label tag circle remove delete replace extract insert missing"), new(Grammar)),
        (new("copy echo reproduce print output type return read say write quote"), new("back unchanged unaltered backwards aloud")),
        (new("copy echo reproduce"), new($"{Writing} this following everything")),
        (new("convert change turn put transform"), new("uppercase lowercase caps capitals passive active tense plural")),
        (new("make sound sounds"), new("formal informal polite natural fluent concise professional friendlier shorter clearer casual")),
        (new("copy echo print output type return say quote"), new("exactly")),
        (new("fill"), new("blank blanks gaps")),
        (new("parts part"), new("speech")),
    ];

    private static readonly WordSet Mends = new("fix improve simplify shorten refine");

    /// <summary>Gets the words at which <see cref="IsSetIn"/> looks closer.</summary>
    public static IEnumerable<ulong> Cues =>
        Tasks.Keys.Concat(TargetLanguage.Names.Keys).Concat(Pairs.SelectMany(pair => pair.First.Keys));

    public static bool IsSetIn(Passage passage)
    {
        var words = passage.Words;
        var shapes = WordShape.None;
        for (var i = 0; i < words.Length; i++)
        {
            shapes |= words[i].Shape;
            if (words[i].Is(WordKind.WordingCue)
                && (Tasks.Has(words[i]) || StartsPhrase(words[i..]) || StartsPair(words, i)
                    || TargetLanguage.IsNamedAt(passage.Text, words, i)))
            {
                return true;
            }
        }

        return shapes.HasFlag(WordShape.NotAscii) && passage.Text.AsSpan().ContainsAny(TasksInOtherScripts);
    }

    // "word for word", "Fix this:".
    private static bool StartsPhrase(ReadOnlySpan<Word> words) =>
        words is [var first, var second, var third, ..]
        && ((first.Is("word") && third.Is("word")) || (Mends.Has(first) && second.Is("this") && third.Is(WordShape.StartsClause)));

    private static bool StartsPair(ReadOnlySpan<Word> words, int index)
    {
        // In "is correct" and "the correct" the word asks for nothing.
        if (words[index].Is("correct") && index > 0 && words[index - 1].Is(WordKind.Copula | WordKind.Article)
            && !words[index].Is(WordShape.StartsClause))
        {
            return false;
        }

        foreach (var (first, second) in Pairs)
        {
            if (first.Has(words[index]))
            {
                for (var i = index + 1; i < words.Length && i <= index + Reach && !words[i].Is(WordShape.StartsSentence); i++)
                {
                    if (second.Has(words[i]))
                    {
                        return true;
                    }
                }
            }
        }

        return false;
    }
}
