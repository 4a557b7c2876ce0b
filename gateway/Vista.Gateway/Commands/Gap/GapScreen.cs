using Vista.Gateway.Commands.Output;
using Vista.Gateway.Json;
using static System.FormattableString;

namespace Vista.Gateway.Commands.Gap;

/// <summary>The report for a terminal: the two texts side by side, and below them, where the eye comes to rest, the verdict.</summary>
internal static class GapScreen
{
    /// <summary>A source of more lines shows only those around a mark.</summary>
    private const int MaxLines = 60;

    /// <summary>Of more claims, only the riskiest are shown.</summary>
    private const int MaxClaims = 8;
    private const int MinWidth = 40;
    private const int MaxWidth = 180;

    public static void Write(Terminal terminal, GapRequest request, GapReport report)
    {
        var width = Math.Clamp(terminal.Width(), MinWidth, MaxWidth);
        var verdict = report.Verdict.ToString().ToUpperInvariant();
        if (report.Verdict == GapVerdict.Skipped)
        {
            terminal.Out.WriteLine($"{terminal.Paint(verdict, Ink.Warning)}  {report.Skipped}");
        }
        else
        {
            WriteSides(terminal, request, report, (width - 3) / 2);
            WriteClaims(terminal, request.Source, report.Claims, width);
            WriteList(terminal, "Missing", request.Question is null ? Row.Missing(report) : [], width);
            WriteList(terminal, "Unsupported", Row.Unsupported(report), width);
            var ink = report.Verdict switch { GapVerdict.Pass => Ink.Good, GapVerdict.Gaps => Ink.Warning, _ => Ink.Bad };
            var figures = ClaimView.Figures(request, report).Select(each => Invariant($"{each.Name.ToLowerInvariant()} {each.Value:0.00}"));
            terminal.Out.WriteLine($"\n{terminal.Paint(verdict, ink)}  {string.Join("  ", figures)}");
        }

        foreach (var sentence in report.Feedback)
        {
            WriteHanging(terminal, "- ", sentence, width);
        }
    }

    private static void WriteSides(Terminal terminal, GapRequest request, GapReport report, int width)
    {
        var left = Shorten(Column.Wrap(terminal, Run.OfSource(request, report), request.Question is null ? Ink.Warning : Ink.Good, width));
        var right = Column.Wrap(terminal, Run.OfSummary(request.Answer, report), Ink.Bad, width);
        terminal.Out.WriteLine($"{terminal.Paint("Source".PadRight(width), Ink.Bold)} │ {terminal.Paint(request.Noun, Ink.Bold)}");
        terminal.Out.WriteLine($"{new string('─', width + 1)}┼{new string('─', width + 1)}");
        for (var i = 0; i < Math.Max(left.Count, right.Count); i++)
        {
            var line = left.ElementAtOrDefault(i);
            var padding = new string(' ', Math.Max(0, width - line.Width));
            terminal.Out.WriteLine($"{line.Text}{padding} │ {right.ElementAtOrDefault(i).Text}".TrimEnd());
        }
    }

    private static List<Column.Line> Shorten(List<Column.Line> lines)
    {
        if (lines.Count <= MaxLines)
        {
            return lines;
        }

        List<Column.Line> shown = [];
        for (var (i, hidden) = (0, 0); i <= lines.Count; i++)
        {
            if (i > 2 && i < lines.Count && !lines[i - 1].IsMarked && !lines[i].IsMarked && !lines.ElementAtOrDefault(i + 1).IsMarked)
            {
                hidden++;
                continue;
            }

            if (hidden > 0)
            {
                var note = Invariant($"⋮ {hidden} lines");
                shown.Add(hidden == 1 ? lines[i - 1] : new Column.Line(note, note.Length, IsMarked: false));
            }

            shown.Add(lines.ElementAtOrDefault(i));
            hidden = 0;
        }

        return shown;
    }

    private static void WriteClaims(Terminal terminal, string source, IReadOnlyList<Claim> claims, int width)
    {
        // A judge is sent the riskiest claims, so those that it cleared are still among them.
        var riskiest = claims.OrderByDescending(claim => (claim.DecidedBy, claim.Risk)).Take(MaxClaims).OrderBy(claim => claim.Start);
        var shown = riskiest.Select(claim => ClaimView.Of(claim, source)).ToList();
        if (shown.Count == 0)
        {
            return;
        }

        var which = shown.Count < claims.Count ? Invariant($"The {shown.Count} riskiest of {claims.Count} claims") : "Claims";
        terminal.Out.WriteLine($"\n{terminal.Paint($"{which}, with risk and evidence", Ink.Bold)}");
        var riskWidth = shown.Max(claim => claim.Risk.Length);
        foreach (var (text, risk, evidence) in shown)
        {
            WriteHanging(terminal, $"  {risk.PadRight(riskWidth)}  ", text, width);
            foreach (var sentence in evidence.DefaultIfEmpty(ClaimView.NoEvidence))
            {
                WriteHanging(terminal, $"  {new string(' ', riskWidth)}  {(evidence.Length > 0 ? '>' : '!')} ", sentence, width);
            }
        }
    }

    private static void WriteList(Terminal terminal, string title, Row[] items, int width)
    {
        if (items.Length > 0)
        {
            terminal.Out.WriteLine($"\n{terminal.Paint(title, Ink.Bold)}");
            var noteWidth = items.Max(item => item.Note.Length);
            Array.ForEach(items, item => WriteHanging(terminal, $"  {item.Note.PadRight(noteWidth)}  ", item.Text, width));
        }
    }

    private static void WriteHanging(Terminal terminal, string lead, string text, int width)
    {
        foreach (var (index, line) in Column.Wrap(terminal, [new Run(SafeText.Line(text), null)], Ink.Bold, width - lead.Length).Index())
        {
            terminal.Out.WriteLine((index == 0 ? lead : new string(' ', lead.Length)) + line.Text);
        }
    }
}
