using Vista.Distiller.Sources;

namespace Vista.Distiller.Words;

/// <summary>Chooses the table's rows: MiniLM's words and pieces, and English words that it spells in pieces.</summary>
internal static class Vocabulary
{
    // From "the" on, WordPiece ids are in order of frequency. Before it come markers and single characters.
    private const int FirstRankedId = 1996;

    private const int CommonCharacterRank = 5;
    private const int CharacterRank = 1_000;
    private const int ContractionRank = 50;

    /// <summary>The entries, commonest first, which keeps the rows that most texts need close together in memory.</summary>
    public static Entry[] Choose(MiniLm model, O200kOrder o200k)
    {
        var own = model.Vocabulary.Select((text, id) => (Text: text, Id: id))
            .Where(piece => piece.Text[0] != '[' && piece.Text.Any(char.IsLetterOrDigit))
            .Select(piece => new Entry(
                piece.Text, [piece.Id], RankOf(piece.Text, piece.Id), o200k.Capitalization(piece.Text), IsAdded: false));

        var known = model.Vocabulary.ToHashSet();
        var rarest = model.Vocabulary.Count - FirstRankedId;
        var added = WordRoles.Contractions.Concat(WordRoles.Instructions).Concat(PromptWords.All)
            .Concat(o200k.Words.Where(new EnglishForms(known).Contains))
            .Except(known)
            .Select(word => new Entry(
                word, model.Tokenize(word), word.Contains('\'') ? ContractionRank : rarest, o200k.Capitalization(word), IsAdded: true));

        return [.. own.Concat(added).OrderBy(entry => entry.Rank)];
    }

    private static int RankOf(string text, int id) => (text, id) switch
    {
        (_, >= FirstRankedId) => id - FirstRankedId + 1,

        // Two words, and what a possessive leaves.
        ("a" or "i" or "s", _) => CommonCharacterRank,
        _ => CharacterRank,
    };
}
