using Vista.Training.Files;
using Vista.Vectors;

namespace Vista.Training.Vectors;

/// <summary>Reads GloVe, word2vec text and fastText <c>.vec</c>: a word and its values on each line, after an optional header.</summary>
internal sealed class TextVectorReader(LineReader lines, string name, Action<string> warn) : IVectorReader
{
    private VectorHeader? _header;
    private float[] _vector = [];
    private string _authority = "the header says";
    private long _count;
    private bool _hasDoubted;

    public string Place => $"line {lines.Number + 1}";

    public bool TryRead(out string word, out Span<float> vector)
    {
        while (lines.TryRead(out var line))
        {
            if (line.ContainsAnyExcept(" \t\u001A"u8) && (_vector.Length > 0 || Begin(line)))
            {
                word = Parse(line);
                vector = _vector;
                return true;
            }
        }

        word = "";
        vector = default;
        return _count < _header?.Words ? throw Error(_header.DescribeCutOff(_count)) : false;
    }

    /// <summary>Learns the dimensions from the first line, and tells whether that line is a row.</summary>
    private bool Begin(ReadOnlySpan<byte> line)
    {
        _header = VectorHeader.Parse(line);
        var dimensions = _header?.Dimensions ?? TextRow.CountValues(line);
        _authority = _header is null ? $"line {lines.Number} has" : _authority;
        _vector = dimensions switch
        {
            0 => throw Error("a word followed by numbers, with spaces between them, was expected."),
            > VectorFileHeader.MaxDimensions =>
                throw Error($"{dimensions} dimensions are over the limit of {VectorFileHeader.MaxDimensions}."),
            _ => new float[dimensions],
        };
        return _header is null;
    }

    private string Parse(ReadOnlySpan<byte> line)
    {
        if (!TextRow.TryParse(line, _vector, out var word))
        {
            throw Error(TextRow.Explain(line, _vector.Length, _authority) + (lines.IsTerminated ? "" : " The file may be cut off."));
        }

        if (++_count > _header?.Words)
        {
            throw Error(_header.DescribeExcess());
        }

        if (!lines.IsTerminated)
        {
            warn($"{name}, line {lines.Number}: the file ends without a line break. If it was cut off, its last value is wrong.");
        }

        var text = TextDecoder.DecodeNarrow(word, out var doubt);
        if (doubt is not null && !_hasDoubted)
        {
            _hasDoubted = true;
            warn($"{name}, line {lines.Number}: {doubt}");
        }

        return text;
    }

    private VistaException Error(string problem) => new($"{name}, line {lines.Number}: {problem}");
}
