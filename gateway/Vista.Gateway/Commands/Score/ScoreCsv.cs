using System.Globalization;
using Vista.Gateway.Commands.Output;
using Vista.Gateway.Json;

namespace Vista.Gateway.Commands.Score;

/// <summary>A row for each word, with the columns of the JSON.</summary>
internal static class ScoreCsv
{
    public static void Write(TextWriter output, RelevanceMap map)
    {
        output.WriteLine("text,start,length,angular,magnitude,dimensional,score,relevance,tier,percentile,lookup,limitedBy");
        foreach (var word in map)
        {
            output.WriteLine(string.Join(
                ',',
                Cell(word.Text),
                word.Start,
                word.Length,
                Cell(word.Angular),
                Cell(word.Magnitude),
                Cell(word.Dimensional),
                Cell(word.Score),
                Cell(word.Relevance),
                WireName.Of(word.Tier),
                Cell(word.Percentile),
                WireName.Of(word.Lookup),
                WireName.Of(word.LimitedBy)));
        }
    }

    /// <summary>Quotes text where CSV needs it, and puts an apostrophe before what a spreadsheet would run as a formula.</summary>
    public static string Cell(string text)
    {
        var safe = SafeText.Line(text);
        safe = safe.TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] ? $"'{safe}" : safe;
        return safe.AsSpan().ContainsAny(",;\"") ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }

    private static string Cell(double number) => ((float)number).ToString(CultureInfo.InvariantCulture);
}
