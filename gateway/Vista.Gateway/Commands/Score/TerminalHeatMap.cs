using System.Globalization;
using System.Text;
using Vista.Gateway.Commands.Output;
using Vista.Gateway.Json;

namespace Vista.Gateway.Commands.Score;

/// <summary>
/// The text with each word shaded by its relevance, or with a bar under it where there is no colour, and a table of the top words.
/// </summary>
internal static class TerminalHeatMap
{
    private const string Heights = "▁▂▃▄▅▆▇█";
    private const int BarWidth = 12;

    private static readonly Ink Amber = new("38;5;208");

    // Black on ever deeper amber reads on light and dark screens, and differs in lightness for those who see no hue.
    private static readonly Ink[] Shades = [Ink.Dim, new("39"), Shade(222), Shade(214), new("1;38;5;16;48;5;208")];

    public static void Write(Terminal terminal, RelevanceMap map, int top)
    {
        if (map.Count > 0)
        {
            var usesColor = terminal.UsesColor;
            foreach (var line in TextLayout.Wrap(map, Math.Clamp(terminal.Width(), 20, 120)))
            {
                terminal.Out.WriteLine(
                    Join(line, piece => piece.Word < 0 ? piece.Text : terminal.Paint(piece.Text, ShadeOf(map[piece.Word]))));
                if (!usesColor && line.Exists(piece => piece.Word >= 0))
                {
                    terminal.Out.WriteLine(Join(line, piece => new string(piece.Word < 0 ? ' ' : HeightOf(map[piece.Word]), piece.Width)));
                }
            }

            terminal.Out.WriteLine();
            WriteTable(terminal, WordView.Top(map, top));
        }

        terminal.Out.WriteLine(terminal.Paint($"{WordView.Summary(map)}.", Ink.Dim));
    }

    private static Ink Shade(int background) => new($"38;5;16;48;5;{background}");

    private static Ink ShadeOf(WordScore word) => Shades[word.Tier switch
    {
        RelevanceTier.Low => 0,
        RelevanceTier.Medium => word.Relevance < 0.35 ? 1 : 2,
        _ => word.Relevance < 0.75 ? 3 : 4,
    }];

    private static char HeightOf(WordScore word) => Heights[(int)Math.Round(word.Relevance * (Heights.Length - 1))];

    private static string Join(List<TextLayout.Piece> line, Func<TextLayout.Piece, string> show)
    {
        var (text, column) = (new StringBuilder(), 0);
        foreach (var piece in line)
        {
            text.Append(' ', piece.Column - column).Append(show(piece));
            column = piece.Column + piece.Width;
        }

        return text.ToString().TrimEnd();
    }

    private static void WriteTable(Terminal terminal, List<WordScore> words)
    {
        if (words.Count == 0)
        {
            return;
        }

        var width = "word".Length;
        foreach (var word in words)
        {
            width = Math.Clamp(Cells.Count(word.Text), width, 24);
        }

        var heading = $"{Cells.Fit("word", width)}  {"relevance",-(BarWidth + 5)}  tier    percentile  held down by";
        terminal.Out.WriteLine(terminal.Paint(heading, Ink.Bold));
        foreach (var word in words)
        {
            var filled = (int)Math.Round(word.Relevance * BarWidth);
            var bar = terminal.Paint(new string('■', filled), Amber) + terminal.Paint(new string('·', BarWidth - filled), Ink.Dim);
            terminal.Out.Write($"{Cells.Fit(SafeText.Line(word.Text), width)}  {bar} ");
            terminal.Out.WriteLine(string.Create(
                CultureInfo.InvariantCulture,
                $"{word.Relevance:0.00}  {WireName.Of(word.Tier),-6}  {word.Percentile,10:0}  {WordView.HeldDownBy(word)}"));
        }

        terminal.Out.WriteLine();
    }
}
