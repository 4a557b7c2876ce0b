using Vista.Gateway.Commands.Output;
using static System.FormattableString;

namespace Vista.Gateway.Commands.Gap;

/// <summary>The report as one HTML page.</summary>
internal static class GapPage
{
    private const string Style = """
        .figures { display: flex; flex-wrap: wrap; gap: .5rem 2.5rem; margin: 1rem 0; }
        .figures dt { color: var(--muted); font-size: .85rem; }
        .figures dd { margin: 0; font-size: 1.5rem; font-weight: 600; }
        .sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(18rem, 1fr)); gap: 0 1.25rem; }
        mark { color: inherit; border-radius: .2rem; padding: .1rem .15rem; }
        .source mark { background: var(--blue-wash); border-bottom: 2px dotted var(--blue); }
        .summary mark { background: var(--orange-wash); border-bottom: 2px solid var(--orange); }
        li, td { overflow-wrap: anywhere; }
        """;

    public static void Write(TextWriter output, string source, string summary, GapReport report) =>
        HtmlPage.Write(output, $"Summary check: {report.Verdict.ToString().ToLowerInvariant()}", Style, () =>
        {
            if (report.Verdict != GapVerdict.Skipped)
            {
                var figures = Figure("Coverage", report.Coverage) + Figure("Support", report.Support) + Figure("Score", report.Score);
                output.WriteLine($"""<dl class="figures">{figures}</dl>""");
            }

            output.WriteLine($"<ul>{string.Concat(report.Feedback.Select(sentence => $"<li>{HtmlPage.Encode(sentence)}</li>"))}</ul>");
            output.WriteLine("""<div class="sides">""");
            WriteTable(output, "Missing from the summary", "Importance", Row.Missing(report));
            WriteTable(output, "Not backed by the source", "Reason", Row.Unsupported(report));
            output.WriteLine("""</div><div class="sides">""");
            WriteText(output, "Source", Run.OfSource(source, report));
            WriteText(output, "Summary", Run.OfSummary(summary, report));
            output.WriteLine("</div>");
        });

    private static string Figure(string name, double value) => Invariant($"<div><dt>{name}</dt><dd>{value:0.00}</dd></div>");

    private static void WriteText(TextWriter output, string title, IEnumerable<Run> runs)
    {
        output.Write($"""<section class="{title.ToLowerInvariant()}"><h2>{title}</h2><div class="text">""");
        foreach (var (text, note) in runs)
        {
            output.Write(note is null ? HtmlPage.Encode(text) : $"""<mark title="{note}">{HtmlPage.Encode(text)}</mark>""");
        }

        output.WriteLine("</div></section>");
    }

    private static void WriteTable(TextWriter output, string title, string column, Row[] rows)
    {
        if (rows.Length == 0)
        {
            return;
        }

        output.WriteLine($"<section><h2>{title}</h2>");
        output.WriteLine($"""<table><thead><tr><th>Text</th><th class="number">{column}</th></tr></thead><tbody>""");
        foreach (var (text, note) in rows)
        {
            output.WriteLine($"""<tr><td>{HtmlPage.Encode(text)}</td><td class="number">{note}</td></tr>""");
        }

        output.WriteLine("</tbody></table></section>");
    }
}
