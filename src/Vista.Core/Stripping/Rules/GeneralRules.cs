namespace Vista.Stripping;

/// <summary>The rules for every listed word, the user's own included.</summary>
internal static class GeneralRules
{
    private const int NegationReach = 2;

    private static readonly WordList NamesWord = new("names-a-word");
    private static readonly WordList FollowsKeyword = new("follows-keyword");

    /// <summary>Only a word between plain spaces can go, which spares URLs, paths, e-mail addresses, list labels and line breaks.</summary>
    public static bool TouchesPunctuation(in WordInContext at)
    {
        var before = at.Word.Start == 0 ? '\n' : at.Text[at.Word.Start - 1];
        return before is not (' ' or '\n')
            || !at.Next.Exists
            || at.Text[at.Word.End] != ' '
            || (at.Next.Start != at.Word.End + 1 && at.Text[at.Word.End + 1] is not ('$' or '€' or '£' or '"' or '“' or '`'));
    }

    /// <summary>"is not", "not really", "never a doubt"; and "not hot and cold", at any distance.</summary>
    public static bool IsUnderNegation(in WordInContext at) =>
        at.Next.Is(WordKind.Negation)
        || (at.Word.Follows(WordKind.Negation)
            && (at.Word.Is(WordKind.Connective | WordKind.Filler | WordKind.Dropped) || at.Near(WordKind.Negation, -NegationReach, -1)));

    /// <summary>"The Who", "IT", "vitamin A", "Lord of the Rings".</summary>
    public static bool IsPartOfName(in WordInContext at)
    {
        ref readonly var word = ref at.Word;
        if (word.Is(WordShape.InnerCapital))
        {
            return true;
        }

        if (word.Is("i"))
        {
            return IsName(at.Previous);
        }

        if (word.Is(WordShape.Capitalized))
        {
            return !word.Is(Break.StartsSentence) || (at.Next.Is(WordShape.Capitalized) && !at.Next.Is("i"));
        }

        return IsName(at.Left) && (IsName(at.Right) || (word.Is("of") && at.Next.Is(WordKind.Number)));
    }

    /// <summary>"the word the", "the in operator".</summary>
    public static bool IsMentioned(in WordInContext at) =>
        (at.Previous.Is(WordKind.Article) && at.Word.Is(WordKind.Grammatical))
        || FollowsKeyword.Has(at.Next.Lexeme)
        || (at[-2].Is("the") && NamesWord.Has(at.Previous.Lexeme));

    /// <summary>"3 in 10" must not become "3 10".</summary>
    public static bool SeparatesNumbers(in WordInContext at) =>
        at.Sentence.Has(WordKind.Number) && at.Left.Is(WordKind.Number) && at.Right.Is(WordKind.Number);

    /// <summary>"a la carte".</summary>
    public static bool TouchesForeignWord(in WordInContext at) => EnglishText.IsForeign(at.Next) || EnglishText.IsForeign(at.Previous);

    private static bool IsName(in Token word) =>
        word.Is(WordShape.Capitalized)
        && !word.Is("i")
        && !(word.Is(Break.StartsSentence) && word.Is(WordKind.Grammatical | WordKind.Command | WordKind.Native));
}
