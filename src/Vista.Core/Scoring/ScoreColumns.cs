using System.Runtime.CompilerServices;

namespace Vista.Scoring;

/// <summary>The four scores of so many words, a column each, in one array.</summary>
internal readonly struct ScoreColumns(float[] values, int height, int start = 0)
{
    public const int Width = 4;

    public Span<float> Angular => Column(0);

    public Span<float> Magnitude => Column(1);

    public Span<float> Dimensional => Column(2);

    public Span<float> Scores => Column(3);

    /// <summary>Gives the rows from <paramref name="first"/> on.</summary>
    public ScoreColumns From(int first) => new(values, height, start + first);

    /// <summary>Fills the first rows with the given rows of <paramref name="source"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(ScoreColumns source, ReadOnlySpan<int> rows)
    {
        for (var column = 0; column < Width; column++)
        {
            var from = source.Column(column);
            var to = Column(column)[..rows.Length];
            for (var i = 0; i < rows.Length; i++)
            {
                to[i] = from[rows[i]];
            }
        }
    }

    private Span<float> Column(int index) => values.AsSpan((index * height) + start, height - start);
}
