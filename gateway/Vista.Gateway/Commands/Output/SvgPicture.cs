namespace Vista.Gateway.Commands.Output;

/// <summary>A picture in one file, light or dark as the reader prefers, that loads nothing and runs no script.</summary>
internal static class SvgPicture
{
    // Plain colours, because editors and converters do not know CSS variables.
    private const string Style = """
        text { fill: #1b1f27; font: 13px system-ui, sans-serif; }
        .paper { fill: #fff; } .muted { fill: #59616e; } .heat { fill: #ffa033; }
        .rule { stroke: #d9dde3; } .curve { stroke: #0b62b8; stroke-width: 2; fill: none; }
        .heading { font-size: 15px; font-weight: 600; } .end { text-anchor: end; } .middle { text-anchor: middle; }
        @media (prefers-color-scheme: dark) { text { fill: #eef0f4; }
          .paper { fill: #12151a; } .muted { fill: #a0a8b5; } .heat { fill: #a85200; }
          .rule { stroke: #343b47; } .curve { stroke: #79b8ff; } }
        """;

    /// <summary>Writes the picture.</summary>
    /// <param name="output">Where it goes.</param>
    /// <param name="title">Plain text, for screen readers.</param>
    /// <param name="size">Its size in pixels.</param>
    /// <param name="style">Its own CSS.</param>
    /// <param name="draw">Writes its elements.</param>
    public static void Write(TextWriter output, string title, (int Width, int Height) size, string style, Action draw)
    {
        output.WriteLine($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{size.Width}" height="{size.Height}" viewBox="0 0 {size.Width} {size.Height}">
            <title>{HtmlPage.Encode(title)}</title>
            <style>
            {Style}
            {style}
            </style>
            <rect class="paper" width="100%" height="100%" rx="8"/>
            """);
        draw();
        output.WriteLine("</svg>");
    }

    /// <summary>Writes a line of users' or Vista's text.</summary>
    public static void WriteLabel(this TextWriter output, double x, double y, string classes, string text) =>
        output.WriteLine(FormattableString.Invariant(
            $"""<text x="{x:0.#}" y="{y:0.#}" class="{classes}">{HtmlPage.Encode(text)}</text>"""));
}
