using System.Globalization;
using System.Text;
using Spectre.Console;

namespace Vista.Gateway.Commands.Output;

/// <summary>Measures and fits text in a terminal's cells, where a Han character takes two and an accent none.</summary>
internal static class Cells
{
    // The tables of widths are loaded only for text that needs them.
    public static int Count(string text) => Ascii.IsValid(text) ? text.Length : CountWide(text);

    /// <summary>Pads the text, or cuts it and ends it in an ellipsis, so that it takes <paramref name="width"/> cells.</summary>
    public static string Fit(string text, int width)
    {
        var shown = Count(text) <= width ? text : Split(text, width - 1).First() + "…";
        return shown + new string(' ', Math.Max(0, width - Count(shown)));
    }

    /// <summary>Cuts the text, between whole characters, into pieces of at most <paramref name="width"/> cells.</summary>
    public static IEnumerable<string> Split(string text, int width)
    {
        var (start, used) = (0, 0);
        for (var end = 0; end < text.Length;)
        {
            var character = StringInfo.GetNextTextElement(text, end);
            if (used > 0 && used + Count(character) > width)
            {
                yield return text[start..end];
                (start, used) = (end, 0);
            }

            used += Count(character);
            end += character.Length;
        }

        yield return text[start..];
    }

    private static int CountWide(string text) => Math.Max(0, text.GetCellWidth());
}
