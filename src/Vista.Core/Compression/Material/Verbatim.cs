namespace Vista.Compression;

/// <summary>Finds what must stay as it is in a stretch of material: code, diffs, tables, JSON, logs and rows of data.</summary>
internal sealed class Verbatim
{
    /// <summary>So many short lines in a row are a list of values.</summary>
    private const int FewestRows = 4;

    /// <summary>
    /// A stretch with this many lines of code, if they are one in <see cref="LinesPerCodeLine"/>, is code with its comments.
    /// </summary>
    private const int FewestCodeLines = 4, LinesPerCodeLine = 3;

    private readonly string _text;
    private readonly List<TextSpan> _spans = [];
    private readonly List<TextSpan> _lists = [];
    private readonly List<TextSpan> _frames;
    private (TextSpan Span, int Lines, bool HasCode) _run;
    private (int Start, int Prose)? _fence;
    private int _lines, _codeLines, _proseLength, _otherLength;

    public Verbatim(Document document, TextSpan stretch, List<TextSpan> frames)
    {
        (_text, _frames) = (document.Text, frames);
        var from = stretch.Start;
        foreach (var block in document.Blocks.Overlapping(stretch, static block => block.Span))
        {
            ReadLines(from, block.Span.Start);
            _spans.Add(block.Span);
            from = block.Span.End;
            if (block.Kind == BlockKind.Fence)
            {
                PassFence(block.Span);
            }
        }

        ReadLines(from, stretch.End);
        IsProse = _proseLength >= _otherLength && (_codeLines < FewestCodeLines || _codeLines * LinesPerCodeLine < _lines);
    }

    /// <summary>Gets whether the rest is mostly prose. If it is not, what reads as prose is a comment or a value, and stays too.</summary>
    public bool IsProse { get; }

    /// <summary>Gives what must stay of a passage, in order. The fields of its label are short lines too, but no list of values.</summary>
    public List<TextSpan> In(TextSpan passage, TextSpan body)
    {
        List<TextSpan> found = [.. _spans.Overlapping(passage), .. _lists.Overlapping(body), .. _frames.Overlapping(passage)];
        found.Sort(static (a, b) => a.Start.CompareTo(b.Start));
        return found;
    }

    /// <summary>A fence that names no language holds code, unless it holds prose: prompts fence their documents too.</summary>
    private void PassFence(TextSpan line)
    {
        if (_fence is not var (start, prose))
        {
            _fence = (line.Start, _proseLength);
            return;
        }

        _fence = null;
        if (4 * (_proseLength - prose) < 3 * (line.End - start))
        {
            while (_spans is [.., var last] && last.Start >= start)
            {
                _spans.RemoveAt(_spans.Count - 1);
            }

            _spans.Add(TextSpan.Between(start, line.End));
        }
    }

    private void ReadLines(int from, int to)
    {
        for (int end; from < to; from = end + 1)
        {
            end = _text.AsSpan(from..to).IndexOf('\n') is >= 0 and var length ? from + length : to;
            var line = _text.Trim(TextSpan.Between(from, end));
            var shape = line.Length == 0 || LineMarks.IsRule(_text.Slice(line))
                ? LineShape.Markup
                : LineShapes.Of(_text.Slice(line), isIndented: _text.AsSpan(0, line.Start) is [.., '\t'] or [.., ' ', ' ']);
            _lines += shape == LineShape.Markup ? 0 : 1;
            if (shape is LineShape.Prose or LineShape.Markup)
            {
                _proseLength += shape == LineShape.Prose ? line.Length : 0;
                EndRun();
                continue;
            }

            _otherLength += line.Length;
            _codeLines += shape == LineShape.Code ? 1 : 0;
            var start = _run.Lines == 0 ? line.Start : _run.Span.Start;
            _run = (TextSpan.Between(start, line.End), _run.Lines + 1, _run.HasCode || shape != LineShape.Short);
        }

        EndRun();
    }

    /// <summary>Short lines belong to the code or the rows that they touch.</summary>
    private void EndRun()
    {
        if (_run.HasCode || _run.Lines >= FewestRows)
        {
            (_run.HasCode ? _spans : _lists).Add(_run.Span);
        }

        _run = default;
    }
}
