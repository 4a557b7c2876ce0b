using Vista.Gateway.Commands.Output;
using Vista.Gateway.Json;
using static System.FormattableString;
using static Vista.Gateway.Commands.Output.HtmlPage;

namespace Vista.Gateway.Commands.Score;

/// <summary>The heat map as a page.</summary>
internal static class HtmlHeatMap
{
    private const string Style = """
        .text span { padding: .15em .1em; border-radius: .2em; print-color-adjust: exact;
          background: color-mix(in srgb, var(--heat) calc(var(--r) * 100%), transparent); }
        .text span:hover { outline: 2px solid var(--ink); }
        .text .high { font-weight: 650; }
        .text .low { color: var(--muted); background: none; }
        .scale, .bar { display: inline-block; height: .7em; margin: 0 .4em; border-radius: .2em; print-color-adjust: exact; }
        .scale { width: 8rem; background: linear-gradient(to right, var(--panel), var(--heat)); }
        .bar { width: calc(var(--r) * 5rem); background: var(--heat); }
        .wide { overflow-x: auto; font-size: .875rem; }
        .wide td { white-space: nowrap; }
        .warning { color: var(--orange); }
        """;

    public static void Write(TextWriter output, RelevanceMap map, int top) => HtmlPage.Write(output, "Relevance map", Style, () =>
    {
        output.WriteLine($"""<p class="muted">{WordView.Summary(map)}. Point at a word to see its scores.</p>""");
        foreach (var warning in map.Warnings)
        {
            output.WriteLine($"""<p class="warning">Warning: {Encode(warning)}</p>""");
        }

        WriteText(output, map);
        output.WriteLine("""<p class="muted">Relevance 0<span class="scale"></span>1</p>""");
        if (WordView.Top(map, top) is [_, ..] words)
        {
            WriteTable(output, words);
        }
    });

    private static void WriteText(TextWriter output, RelevanceMap map)
    {
        output.Write("""<div class="text">""");
        var end = 0;
        foreach (var word in map)
        {
            output.Write(Encode(map.Text[end..word.Start]));
            output.Write(Invariant($"""<span class="{WireName.Of(word.Tier)}" style="--r:{word.Relevance:0.##}" """));
            output.Write($"""title="{Encode(WordView.Tooltip(word))}">{Encode(word.Text)}</span>""");
            end = word.Start + word.Length;
        }

        output.WriteLine($"{Encode(map.Text[end..].TrimEnd())}</div>");
    }

    private static void WriteTable(TextWriter output, List<WordScore> words)
    {
        output.WriteLine("""
            <h2>Top words</h2>
            <div class="wide" role="region" aria-label="Top words" tabindex="0"><table>
            <thead><tr><th>Word</th><th>Relevance</th><th>Tier</th><th class="number">Percentile</th><th class="number">Angular</th>
            <th class="number">Magnitude</th><th class="number">Dimensional</th><th>Held down by</th></tr></thead>
            <tbody>
            """);
        foreach (var word in words)
        {
            output.WriteLine(Invariant($"""
                <tr><th scope="row"><bdi>{Encode(word.Text)}</bdi></th>
                <td>{word.Relevance:0.00}<span class="bar" style="--r:{word.Relevance:0.##}"></span></td><td>{WireName.Of(word.Tier)}</td>
                <td class="number">{word.Percentile:0}</td><td class="number">{word.Angular:0.00e0}</td>
                <td class="number">{word.Magnitude:0.00e0}</td><td class="number">{word.Dimensional:0.00}</td>
                <td>{WordView.HeldDownBy(word)}</td></tr>
                """));
        }

        output.WriteLine("</tbody>\n</table></div>");
    }
}
