using System.Globalization;

namespace Vista;

/// <summary>
/// One word of a <see cref="RelevanceMap"/>. Its scores say what changes when its vector leaves the sum of the text's vectors.
/// </summary>
public readonly struct WordScore
{
    private readonly RelevanceMap _map;
    private readonly int _row;

    internal WordScore(RelevanceMap map, int row, int index) => (_map, _row, Index) = (map, row, index);

    /// <summary>Gets the word as written.</summary>
    public string Text => _map.Text.Substring(Start, Length);

    /// <summary>Gets the word's place in its map, from 0.</summary>
    public int Index { get; }

    /// <summary>Gets the word's offset in the text, in UTF-16 code units.</summary>
    public int Start => _map.Words[_row].Start;

    /// <summary>Gets the word's length, in UTF-16 code units.</summary>
    public int Length => _map.Words[_row].Length;

    /// <summary>Gets how far the sum turns without the word, from 0 to 1.</summary>
    public double Angular => _map.Angular[_row];

    /// <summary>Gets by what share the sum's length changes without the word. It can exceed 1.</summary>
    public double Magnitude => _map.Magnitude[_row];

    /// <summary>Gets the total size of the word's values, with those that oppose the sum weighted up.</summary>
    public double Dimensional => _map.Dimensional[_row];

    /// <summary>
    /// Gets the product of the three scores. It falls steeply with the length of the text: compare words by <see cref="Relevance"/>.
    /// </summary>
    public double Score => _map.Scores[_row];

    /// <summary>
    /// Gets the cube root of <see cref="Score"/> over the text's highest, from 0 to 1.
    /// Where every score is zero, as when one word is repeated, the words that have a vector tie at 1.
    /// </summary>
    public double Relevance => _map.HighestScore > 0 ? Math.Cbrt(Score / _map.HighestScore) : Math.Sign(Dimensional);

    /// <summary>Gets the band that <see cref="Relevance"/> falls in.</summary>
    public RelevanceTier Tier => Relevance switch { > 0.5 => RelevanceTier.High, < 0.2 => RelevanceTier.Low, _ => RelevanceTier.Medium };

    /// <summary>Gets the ranking model's estimate of the share of the text's words that score lower, from 0 to 100.</summary>
    public double Percentile => _map.Scorer.Gam.Predict(_map.Features(_row));

    /// <summary>Gets how the word's vector was found.</summary>
    public WordLookup Lookup => _map.Lookups[_row];

    /// <summary>Gets the score that holds the word down most: the lowest of the three, each taken against its mean in the text.</summary>
    public ScoreComponent LimitedBy
    {
        get
        {
            var (angular, magnitude, dimensional, _) = _map.Features(_row);

            // The angular score grows with the square of a word's length and the others in proportion, so it would be blamed
            // for every short vector.
            angular = MathF.Sqrt(angular);
            return magnitude < Math.Min(angular, dimensional) ? ScoreComponent.Magnitude
                : dimensional < angular ? ScoreComponent.Dimensional
                : ScoreComponent.Angular;
        }
    }

    /// <inheritdoc/>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Text} {Relevance:0.00}");
}
