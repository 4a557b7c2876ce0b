using Vista.Gateway.Commands.Output;
using Vista.Ranking;
using static System.FormattableString;

namespace Vista.Gateway.Commands.Gam;

/// <summary>A model's shapes as plots of Braille dots, two side by side where there is room.</summary>
internal static class TerminalShapes
{
    private const int Columns = 32;
    private const int Rows = 9;
    private const int Gutter = 7;

    // The bit of each dot in a Braille cell, by column and then by row.
    private static readonly int[][] Dots = [[0x01, 0x02, 0x04, 0x40], [0x08, 0x10, 0x20, 0x80]];

    public static void Write(Terminal terminal, GamModel model)
    {
        terminal.Out.WriteLine(terminal.Paint(ShapePlot.Formula(model), Ink.Bold));
        var abreast = terminal.Width() >= 2 * (Columns + Gutter) ? 2 : 1;
        foreach (var row in ShapePlot.Of(model).Select(plot => Draw(terminal, plot)).Chunk(abreast))
        {
            terminal.Out.WriteLine();
            for (var i = 0; i < row[0].Length; i++)
            {
                terminal.Out.WriteLine(string.Concat(row.Select(plot => plot[i])).TrimEnd());
            }
        }

        terminal.Out.WriteLine($"\n{string.Join('\n', ShowCommand.Describe(model))}");
    }

    private static string[] Draw(Terminal terminal, ShapePlot plot)
    {
        var curve = Trace(plot);
        return
        [
            new string(' ', Gutter) + terminal.Paint(plot.Title.PadRight(Columns), Ink.Bold),
            .. curve.Select((cells, row) =>
                terminal.Paint(Axis(plot, row).PadLeft(Gutter), Ink.Dim) + terminal.Paint(new string(cells), Ink.Accent)),
            terminal.Paint("└".PadLeft(Gutter) + new string('─', Columns), Ink.Dim),
            terminal.Paint(Invariant($"{new string(' ', Gutter)}0{plot.Right / 2,Columns / 2}{plot.Right,(Columns / 2) - 1}"), Ink.Dim),
        ];
    }

    private static string Axis(ShapePlot plot, int row) => row switch
    {
        0 => Invariant($"+{plot.Reach} ┤"),
        Rows / 2 => "0 ┤",
        Rows - 1 => Invariant($"-{plot.Reach} ┤"),
        _ => "│",
    };

    private static char[][] Trace(ShapePlot plot)
    {
        var cells = Enumerable.Range(0, Rows).Select(_ => new string(' ', Columns).ToCharArray()).ToArray();
        int? previous = null;
        for (var x = 0; x < 2 * Columns; x++)
        {
            var effect = plot.Shape.EffectAt(plot.Right * x / ((2 * Columns) - 1));
            var height = (int)Math.Round((1 - (effect / plot.Reach)) / 2 * ((4 * Rows) - 1));
            for (var y = Math.Min(height, previous + 1 ?? height); y <= Math.Max(height, previous - 1 ?? height); y++)
            {
                ref var cell = ref cells[y / 4][x / 2];
                cell = (char)((cell == ' ' ? '\u2800' : cell) | Dots[x % 2][y % 4]);
            }

            previous = height;
        }

        return cells;
    }
}
