using System.Globalization;
using System.Text;
using Vista.Vectors;

namespace Vista.Training.Vectors;

/// <summary>Takes a line of a vector file apart. It works from the right, because a word can have spaces in it.</summary>
internal static class TextRow
{
    /// <summary>Tells whether a value is finite, and small enough for sums of its square to stay so.</summary>
    public static bool IsUsable(float value) => Math.Abs(value) <= VectorTableWriter.MaxValue;

    /// <summary>
    /// Fills <paramref name="vector"/> and finds the word, which may be blank. False if the row has other than that many values.
    /// </summary>
    public static bool TryParse(ReadOnlySpan<byte> row, Span<float> vector, out ReadOnlySpan<byte> word)
    {
        word = row;
        for (var i = vector.Length - 1; i >= 0; i--)
        {
            if (!TryParseValue(TakeLast(ref word), out vector[i]) || !IsUsable(vector[i]))
            {
                return false;
            }
        }

        var hasWord = !word.IsEmpty;
        var values = row[word.Length..];
        word = word.Trim(" \t"u8);
        return hasWord && !EndsInValue(word, values);
    }

    /// <summary>Counts the fields at the row's end that are meant as numbers. The first field is always the word.</summary>
    public static int CountValues(ReadOnlySpan<byte> row)
    {
        var count = 0;
        while (IsMeantAsNumber(TakeLast(ref row)) && !row.IsEmpty)
        {
            count++;
        }

        return count;
    }

    /// <summary>Says why <see cref="TryParse"/> failed.</summary>
    /// <param name="row">The line.</param>
    /// <param name="dimensions">How many values it should have.</param>
    /// <param name="authority">What says so, as in "line 1 has".</param>
    public static string Explain(ReadOnlySpan<byte> row, int dimensions, string authority)
    {
        var count = CountValues(row);
        for (var i = 0; i < Math.Min(count, dimensions); i++)
        {
            var field = TakeLast(ref row);
            if (!TryParseValue(field, out var value) || !IsUsable(value))
            {
                return $"{Quote(field)} {(field.Contains((byte)',') ? "has a decimal comma: use a point" : "is not a number in ±1e6")}.";
            }
        }

        var stray = TakeLast(ref row);
        return count < dimensions && CountValues(row) > 0
            ? $"{Quote(stray)} is not a number."
            : $"the row has {count} values, but {authority} {dimensions}.";
    }

    // "route 66" and "web 2.0" are words, but a last part that is as precise as the values after it is one value too many.
    private static bool EndsInValue(ReadOnlySpan<byte> word, ReadOnlySpan<byte> values)
    {
        var last = TakeLast(ref word);
        if (word.IsEmpty || !IsMeantAsNumber(last) || char.IsAsciiLetter((char)last[^1]))
        {
            return false;
        }

        var usual = 0;
        while (!values.IsEmpty)
        {
            usual = Math.Max(usual, Decimals(TakeLast(ref values)));
        }

        return last[0] == '-' || Decimals(last) >= Math.Min(usual, 2);
    }

    private static int Decimals(ReadOnlySpan<byte> field) => field.IndexOfAny(".,"u8) is >= 0 and var point ? field.Length - point - 1 : 0;

    private static bool IsMeantAsNumber(ReadOnlySpan<byte> field) =>
        double.TryParse(Encoding.Latin1.GetString(field).Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    private static bool TryParseValue(ReadOnlySpan<byte> field, out float value) =>
        float.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    private static ReadOnlySpan<byte> TakeLast(scoped ref ReadOnlySpan<byte> row)
    {
        var end = row.LastIndexOfAnyExcept((byte)' ', (byte)'\t') + 1;
        var start = row[..end].LastIndexOfAny((byte)' ', (byte)'\t') + 1;
        var field = row[start..end];
        row = row[..start];
        return field;
    }

    private static string Quote(ReadOnlySpan<byte> field) => $"'{Encoding.UTF8.GetString(field[..Math.Min(field.Length, 40)])}'";
}
