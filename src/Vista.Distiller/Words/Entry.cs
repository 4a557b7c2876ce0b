namespace Vista.Distiller.Words;

/// <summary>A row of the table, before it has a vector.</summary>
/// <param name="Text">A word in lower case, or a piece that continues one, marked <c>##</c>.</param>
/// <param name="PieceIds">How MiniLM spells it.</param>
/// <param name="Rank">Its place by frequency, from 1.</param>
/// <param name="Capitalization">See <see cref="Sources.O200kOrder.Capitalization"/>.</param>
/// <param name="IsAdded">Whether MiniLM's own vocabulary lacks it.</param>
internal sealed record Entry(string Text, int[] PieceIds, int Rank, double Capitalization, bool IsAdded)
{
    public bool IsPiece => Text.StartsWith("##", StringComparison.Ordinal);

    public WordRole Role { get; } = WordRoles.Of(Text);

    /// <summary>Gets whether it is a whole word among the commonest <paramref name="count"/> entries.</summary>
    public bool IsCommonWord(int count) => Rank <= count && Text.Length > 1 && !IsPiece && !IsAdded;
}
