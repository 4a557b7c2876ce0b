using System.Text;

namespace Vista.Training.Files;

/// <summary>
/// Reads lines as they arrive, whatever ends them. UTF-16 and UTF-32 come out as UTF-8; other bytes come out as they are.
/// The stream is left open.
/// </summary>
internal sealed class LineReader(Stream stream, string name)
{
    public const int LongestLine = 128 << 20;

    private byte[] _buffer = new byte[1 << 18];
    private int _start;
    private int _end;
    private bool _hasBegun;
    private bool _hasEnded;
    private bool _followsReturn;
    private Decoder? _wide;

    /// <summary>Gets the number of the last line read, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>Gets whether the last line read ended in a line break, and not at the end of the stream.</summary>
    public bool IsTerminated { get; private set; }

    /// <summary>Gets whether another line can be read without waiting for the stream.</summary>
    public bool HasLineReady => Unread.ContainsAny((byte)'\n', (byte)'\r');

    private Span<byte> Unread => _buffer.AsSpan(_start.._end);

    /// <summary>Reads the next line, which is valid until the next call.</summary>
    /// <exception cref="VistaException">The line is longer than <see cref="LongestLine"/>.</exception>
    public bool TryRead(out ReadOnlySpan<byte> line)
    {
        var length = 0;
        int found;
        while ((found = Unread[length..].IndexOfAny((byte)'\n', (byte)'\r')) < 0 && !_hasEnded)
        {
            length = Unread.Length;
            Fill();
        }

        IsTerminated = found >= 0;
        line = IsTerminated ? Unread[..(length + found)] : Unread;
        if (!IsTerminated && line.IsEmpty)
        {
            return false;
        }

        _followsReturn = IsTerminated && Unread[line.Length] == '\r';
        _start += line.Length + (IsTerminated ? 1 : 0);
        SkipLineFeed();
        Number++;
        return true;
    }

    private void SkipLineFeed()
    {
        if (_followsReturn && _start < _end)
        {
            _start += _buffer[_start] == '\n' ? 1 : 0;
            _followsReturn = false;
        }
    }

    private void Fill()
    {
        if (Unread.Length > LongestLine)
        {
            throw new VistaException($"{name}, line {Number + 1}: the line is longer than the limit of {LongestLine >> 20} MB.");
        }

        if (_start > 0)
        {
            Unread.CopyTo(_buffer);
            (_start, _end) = (0, _end - _start);
        }

        if (_end > _buffer.Length / 2)
        {
            Array.Resize(ref _buffer, _buffer.Length * 2);
        }

        // Half of the free space, as UTF-16 can grow by half when it becomes UTF-8.
        var fresh = _buffer.AsSpan(_end, (_buffer.Length - _end) / 2);
        fresh = fresh[..stream.ReadAtLeast(fresh, _hasBegun ? 1 : 4, throwOnEndOfStream: false)];
        _hasEnded = fresh.IsEmpty;
        if (!_hasBegun)
        {
            _hasBegun = true;
            _wide = EncodingSniffer.FindWide(fresh, out var mark)?.GetDecoder();
            fresh = fresh[mark..];
            _start = _end = mark;
        }

        _end += _wide is null ? fresh.Length : Transcode(_wide, fresh);
        SkipLineFeed();
    }

    private int Transcode(Decoder decoder, ReadOnlySpan<byte> fresh)
    {
        var characters = new char[decoder.GetCharCount(fresh, _hasEnded)];
        decoder.GetChars(fresh, characters, _hasEnded);
        return Encoding.UTF8.GetBytes(characters, _buffer.AsSpan(_end));
    }
}
