using System.Globalization;
using System.Text;

namespace Vista.Training.Vectors;

/// <summary>The first line of a word2vec or fastText file. GloVe has none.</summary>
internal sealed record VectorHeader(long Words, int Dimensions)
{
    public static VectorHeader? Parse(ReadOnlySpan<byte> line) =>
        line.Length < 64
        && Encoding.ASCII.GetString(line).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is [var first, var second]
        && long.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out var words)
        && int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out var dimensions)
        && dimensions > 0
            ? new VectorHeader(words, dimensions)
            : null;

    public string DescribeCutOff(long found) =>
        $"the file ends after {found} of the {Words} words that its first line promises. If it was cut on purpose, add --limit {found}.";

    public string DescribeExcess() => $"there are more than the {Words} words that the first line promises.";
}
