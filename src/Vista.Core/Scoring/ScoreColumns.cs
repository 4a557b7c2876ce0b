namespace Vista.Scoring;

/// <summary>The four scores of a text's words, a column each, in one array.</summary>
internal readonly struct ScoreColumns
{
    // Columns are padded to the widest SIMD vector, so that no loop has a remainder.
    private const int Padding = 16;

    private readonly float[] _values;
    private readonly int _height;

    public ScoreColumns(int count)
    {
        _height = (count + Padding - 1) / Padding * Padding;
        _values = GC.AllocateUninitializedArray<float>(4 * _height);
        for (var column = 0; column < 4; column++)
        {
            Column(column)[count..].Clear();
        }
    }

    public Span<float> Angular => Column(0);

    public Span<float> Magnitude => Column(1);

    public Span<float> Dimensional => Column(2);

    public Span<float> Scores => Column(3);

    private Span<float> Column(int index) => _values.AsSpan(index * _height, _height);
}
