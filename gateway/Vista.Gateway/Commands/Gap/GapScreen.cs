using Vista.Gateway.Commands.Output;
using static System.FormattableString;

namespace Vista.Gateway.Commands.Gap;

/// <summary>The report for a terminal: the two texts side by side, and below them, where the eye comes to rest, the verdict.</summary>
internal static class GapScreen
{
    /// <summary>A source of more lines shows only those around a mark.</summary>
    private const int MaxLines = 60;
    private const int MinWidth = 40;
    private const int MaxWidth = 180;

    public static void Write(Terminal terminal, string source, string summary, GapReport report)
    {
        var width = Math.Clamp(terminal.Width(), MinWidth, MaxWidth);
        var verdict = report.Verdict.ToString().ToUpperInvariant();
        if (report.Verdict == GapVerdict.Skipped)
        {
            terminal.Out.WriteLine($"{terminal.Paint(verdict, Ink.Warning)}  {report.Skipped}");
        }
        else
        {
            WriteSides(terminal, Run.OfSource(source, report), Run.OfSummary(summary, report), (width - 3) / 2);
            WriteList(terminal, "Missing", Row.Missing(report), width);
            WriteList(terminal, "Unsupported", Row.Unsupported(report), width);
            var ink = report.Verdict switch { GapVerdict.Pass => Ink.Good, GapVerdict.Gaps => Ink.Warning, _ => Ink.Bad };
            var figures = Invariant($"coverage {report.Coverage:0.00}  support {report.Support:0.00}  score {report.Score:0.00}");
            terminal.Out.WriteLine($"\n{terminal.Paint(verdict, ink)}  {figures}");
        }

        foreach (var sentence in report.Feedback)
        {
            WriteHanging(terminal, "- ", sentence, width);
        }
    }

    private static void WriteSides(Terminal terminal, IEnumerable<Run> source, IEnumerable<Run> summary, int width)
    {
        var left = Shorten(Column.Wrap(terminal, source, Ink.Warning, width));
        var right = Column.Wrap(terminal, summary, Ink.Bad, width);
        terminal.Out.WriteLine($"{terminal.Paint("Source".PadRight(width), Ink.Bold)} │ {terminal.Paint("Summary", Ink.Bold)}");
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
