using System.Globalization;
using System.Text;
using Vista.Gateway.Commands.Output;

namespace Vista.Gateway.Commands.Gap;

/// <summary>Wraps marked text to a width. A mark is in brackets as well as in colour, so that it survives a pipe.</summary>
internal static class Column
{
    public static List<Line> Wrap(Terminal terminal, IEnumerable<Run> runs, Ink ink, int width)
    {
        List<Line> lines = [];
        List<Cell> cells = [];
        var used = 0;
        foreach (var cell in runs.SelectMany(CellsOf))
        {
            if (cell.Text == "\n")
            {
                EndLine(cells.Count);
                continue;
            }

            cells.Add(cell);
            used += cell.Width;
            if (used > width)
            {
                EndLine(cells.FindLastIndex(candidate => candidate.Text == " ") is > 0 and var space ? space + 1 : cells.Count - 1);
            }
        }

        if (cells.Count > 0)
        {
            EndLine(cells.Count);
        }

        return lines;

        void EndLine(int count)
        {
            lines.Add(Paint(terminal, cells[..(count > 0 && cells[count - 1].Text == " " ? count - 1 : count)], ink));
            cells.RemoveRange(0, count);
            used = cells.Sum(cell => cell.Width);
        }
    }

    private static IEnumerable<Cell> CellsOf(Run run)
    {
        var text = SafeText.Block(run.Note is null ? run.Text : $"[{run.Text}]").Replace('\t', ' ');
        for (var elements = StringInfo.GetTextElementEnumerator(text); elements.MoveNext();)
        {
            var element = elements.GetTextElement();
            yield return new Cell(element, Math.Min(2, Cells.Count(element)), run.Note is not null);
        }
    }

    private static Line Paint(Terminal terminal, List<Cell> cells, Ink ink)
    {
        var line = new StringBuilder();
        for (int start = 0, end; start < cells.Count; start = end)
        {
            var isMarked = cells[start].IsMarked;
            end = cells.FindIndex(start, cell => cell.IsMarked != isMarked) is >= 0 and var change ? change : cells.Count;
            var text = string.Concat(cells[start..end].Select(cell => cell.Text));
            line.Append(isMarked ? terminal.Paint(text, ink) : text);
        }

        return new Line(line.ToString(), cells.Sum(cell => cell.Width), cells.Exists(cell => cell.IsMarked));
    }

    /// <param name="Text">The line, with its colours.</param>
    /// <param name="Width">The columns that it takes.</param>
    /// <param name="IsMarked">Whether part of a mark is on it.</param>
    internal readonly record struct Line(string Text, int Width, bool IsMarked);

    private readonly record struct Cell(string Text, int Width, bool IsMarked);
}
