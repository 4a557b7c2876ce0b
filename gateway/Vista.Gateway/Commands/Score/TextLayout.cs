using Vista.Gateway.Commands.Output;

namespace Vista.Gateway.Commands.Score;

/// <summary>Breaks a scored text into lines of a fixed width, at its own line breaks and then at spaces.</summary>
internal sealed class TextLayout(int width)
{
    private readonly List<List<Piece>> _lines = [[]];
    private readonly List<Piece> _unbroken = [];
    private int _column;

    public static List<List<Piece>> Wrap(RelevanceMap map, int width)
    {
        var layout = new TextLayout(width);
        var end = 0;
        for (var i = 0; i < map.Count; i++)
        {
            var word = map[i];
            layout.AddBetween(map.Text[end..word.Start]);
            layout.Add(SafeText.Line(word.Text), i);
            end = word.Start + word.Length;
        }

        layout.AddBetween(map.Text[end..].TrimEnd());
        layout.Place();
        return layout._lines;
    }

    private void AddBetween(string text)
    {
        var safe = SafeText.Block(text).Replace("\t", "    ", StringComparison.Ordinal);
        var start = 0;
        for (int end; (end = safe.IndexOfAny([' ', '\n'], start)) >= 0; start = end + 1)
        {
            Add(safe[start..end], word: -1);
            Place();
            if (safe[end] == '\n')
            {
                BreakLine();
            }
            else
            {
                _column++;
            }
        }

        Add(safe[start..], word: -1);
    }

    private void Add(string text, int word)
    {
        if (Cells.Count(text) > width)
        {
            _unbroken.AddRange(Cells.Split(text, width).Select(part => new Piece(part, Cells.Count(part), word)));
        }
        else if (text.Length > 0)
        {
            _unbroken.Add(new Piece(text, Cells.Count(text), word));
        }
    }

    // A word stays with its punctuation, unless the run is longer than any line, as it is in Chinese.
    private void Place()
    {
        var length = _unbroken.Sum(piece => piece.Width);
        if (length > 0 && length <= width && _column + length > width)
        {
            BreakLine();
        }

        foreach (var piece in _unbroken)
        {
            if (_column + piece.Width > width)
            {
                BreakLine();
            }

            _lines[^1].Add(piece with { Column = _column });
            _column += piece.Width;
        }

        _unbroken.Clear();
    }

    private void BreakLine()
    {
        _lines.Add([]);
        _column = 0;
    }

    /// <summary>A word, or what stands between words without a space.</summary>
    /// <param name="Text">Text that is safe to show.</param>
    /// <param name="Width">How many cells it takes.</param>
    /// <param name="Word">The word's index in the map, or -1.</param>
    /// <param name="Column">The cell that it starts in.</param>
    internal sealed record Piece(string Text, int Width, int Word, int Column = 0);
}
