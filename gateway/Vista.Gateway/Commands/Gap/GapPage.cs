using Vista.Gateway.Commands.Output;
using Vista.Gateway.Json;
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
        .summary mark, .answer mark { background: var(--orange-wash); border-bottom: 2px solid var(--orange); }
        .claims td { vertical-align: top; }
        .claims .number { white-space: nowrap; }
        .claims p { margin: 0 0 .3rem; }
        li, td { overflow-wrap: anywhere; }
        """;

    public static void Write(TextWriter output, GapRequest request, GapReport report) =>
        HtmlPage.Write(output, $"{request.Noun} check: {report.Verdict.ToString().ToLowerInvariant()}", Style, () =>
        {
            if (request.Question is { } question)
            {
                output.WriteLine($"""<p class="muted">{HtmlPage.Encode(question)}</p>""");
            }

            if (report.Verdict != GapVerdict.Skipped)
            {
                var figures = string.Concat(ClaimView.Figures(request, report).Select(figure => Figure(figure.Name, figure.Value)));
                output.WriteLine($"""<dl class="figures">{figures}</dl>""");
            }

            output.WriteLine($"<ul>{string.Concat(report.Feedback.Select(sentence => $"<li>{HtmlPage.Encode(sentence)}</li>"))}</ul>");
            output.WriteLine("""<div class="sides">""");
            WriteTable(output, "Missing from the summary", "Importance", request.Question is null ? Row.Missing(report) : []);
            WriteTable(output, "Not backed by the source", "Reason", Row.Unsupported(report));
            output.WriteLine("</div>");
            WriteClaims(output, [.. report.Claims.Select(claim => ClaimView.Of(claim, request.Source))]);
            output.WriteLine("""<div class="sides">""");
            WriteText(output, "Source", Run.OfSource(request, report));
            WriteText(output, request.Noun, Run.OfSummary(request.Answer, report));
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

    private static void WriteClaims(TextWriter output, ClaimView[] claims)
    {
        if (claims.Length == 0)
        {
            return;
        }

        output.WriteLine("""<section class="claims"><h2>Claims</h2>""");
        output.WriteLine("""<table><thead><tr><th>Claim</th><th>Evidence</th><th class="number">Risk</th></tr></thead><tbody>""");
        foreach (var (text, risk, evidence) in claims)
        {
            var quotes = evidence.Length == 0
                ? $"""<p class="muted">{ClaimView.NoEvidence}</p>"""
                : string.Concat(evidence.Select(sentence => $"<p><q>{HtmlPage.Encode(sentence)}</q></p>"));
            output.WriteLine($"""<tr><td>{HtmlPage.Encode(text)}</td><td>{quotes}</td><td class="number">{risk}</td></tr>""");
        }

        output.WriteLine("</tbody></table></section>");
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
