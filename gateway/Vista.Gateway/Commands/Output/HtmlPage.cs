using System.Net;

namespace Vista.Gateway.Commands.Output;

/// <summary>A page in one file, light or dark as the reader prefers, that loads nothing and runs no script.</summary>
internal static class HtmlPage
{
    /// <summary>The colours of pages and pictures. Blue and orange stay apart under every common colour blindness.</summary>
    public const string Colors = """
        :root { color-scheme: light dark; --paper: #fff; --panel: #f6f7f9; --ink: #1b1f27; --muted: #59616e; --line: #d9dde3;
          --blue: #0b62b8; --orange: #a84a00; --blue-wash: #d5e7fa; --orange-wash: #ffdcb8; --heat: #ffa033; }
        @media (prefers-color-scheme: dark) { :root { --paper: #12151a; --panel: #1b1f27; --ink: #eef0f4; --muted: #a0a8b5; --line: #343b47;
          --blue: #79b8ff; --orange: #ffb066; --blue-wash: #17395e; --orange-wash: #5c3208; --heat: #a85200; } }
        """;

    private const string Layout = """
        body { margin: 0; background: var(--paper); color: var(--ink); font: 16px/1.55 system-ui, sans-serif; }
        main { max-width: 62rem; margin: 0 auto; padding: 2rem 1.25rem 4rem; }
        h1 { font-size: 1.5rem; margin: 0 0 .25rem; }
        h2 { font-size: 1.05rem; margin: 2rem 0 .5rem; }
        table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
        th, td { padding: .35rem .6rem; border-bottom: 1px solid var(--line); text-align: left; }
        thead th { color: var(--muted); font-size: .85rem; font-weight: 600; }
        .muted { color: var(--muted); }
        .number { text-align: right; }
        .text { padding: 1rem 1.25rem; border: 1px solid var(--line); border-radius: .5rem; background: var(--panel);
          line-height: 1.9; white-space: pre-wrap; overflow-wrap: anywhere; unicode-bidi: plaintext; }
        """;

    /// <summary>Writes the page, with <paramref name="title"/> as its heading.</summary>
    /// <param name="output">Where the page goes.</param>
    /// <param name="title">Plain text.</param>
    /// <param name="style">The page's own CSS, which can use <see cref="Colors"/> and the classes muted, number and text.</param>
    /// <param name="writeBody">Writes what follows the heading.</param>
    public static void Write(TextWriter output, string title, string style, Action writeBody)
    {
        output.WriteLine($"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Encode(title)}</title>
            <style>
            {Colors}
            {Layout}
            {style}
            </style>
            </head>
            <body>
            <main>
            <h1>{Encode(title)}</h1>
            """);
        writeBody();
        output.WriteLine("</main>\n</body>\n</html>");
    }

    /// <summary>Makes users' text safe inside an element or a quoted attribute, of HTML or of SVG.</summary>
    public static string Encode(string text) => WebUtility.HtmlEncode(SafeText.Block(text));
}
