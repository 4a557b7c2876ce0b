using Vista.Gateway.Commands.Output;
using Vista.Gateway.Json;
using static System.FormattableString;

namespace Vista.Gateway.Commands.Score;

/// <summary>The heat map as a picture. Each word is placed by itself, so that its shading fits whatever font the viewer has.</summary>
internal static class SvgHeatMap
{
    private const int Columns = 84;
    private const int CellWidth = 9;
    private const int LineHeight = 28;
    private const int Margin = 24;
    private const int Width = (Columns * CellWidth) + (2 * Margin);

    private const string Style = """
        .words text { font-family: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; font-size: 15px; }
        .high text { font-weight: 700; } .low text { opacity: .72; } .low rect { opacity: 0; }
        """;

    public static void Write(TextWriter output, RelevanceMap map)
    {
        var lines = TextLayout.Wrap(map, Columns);
        var foot = Margin + (lines.Count * LineHeight) + 24;
        SvgPicture.Write(output, "Relevance map", (Width, foot + Margin), Style, () =>
        {
            output.WriteLine("""<g class="words">""");
            for (var i = 0; i < lines.Count; i++)
            {
                lines[i].ForEach(piece => WritePiece(output, map, piece, Margin + (i * LineHeight)));
            }

            output.WriteLine("</g>");
            output.WriteLabel(Margin, foot, "muted", WordView.Summary(map));
            WriteScale(output, Width - Margin - 136, foot);
        });
    }

    private static void WritePiece(TextWriter output, RelevanceMap map, TextLayout.Piece piece, int top)
    {
        var (left, width) = (Margin + (piece.Column * CellWidth), piece.Width * CellWidth);
        var text = $"""<text x="{left}" y="{top + 16}" textLength="{width}">{HtmlPage.Encode(piece.Text)}</text>""";
        if (piece.Word < 0)
        {
            output.WriteLine(text);
            return;
        }

        var word = map[piece.Word];
        output.WriteLine(Invariant($"""
            <g class="{WireName.Of(word.Tier)}"><title>{HtmlPage.Encode(WordView.Tooltip(word))}</title>
            <rect class="heat" x="{left - 1}" y="{top}" width="{width + 2}" height="22" rx="3"
              fill-opacity="{word.Relevance:0.##}"/>{text}</g>
            """));
    }

    private static void WriteScale(TextWriter output, int left, int baseline)
    {
        output.WriteLabel(left - 6, baseline, "muted end", "Relevance 0");
        for (var step = 0; step < 10; step++)
        {
            var (x, opacity) = (left + (step * 12), (step + 1) / 10.0);
            output.WriteLine(Invariant(
                $"""<rect class="heat" x="{x}" y="{baseline - 10}" width="12" height="11" fill-opacity="{opacity}"/>"""));
        }

        output.WriteLabel(left + 126, baseline, "muted", "1");
    }
}
