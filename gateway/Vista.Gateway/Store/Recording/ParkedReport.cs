using System.Buffers;
using System.Runtime.InteropServices;

namespace Vista.Gateway.Store;

/// <summary>
/// A report that has long to wait, in as few objects as can be: the garbage collector stops every call while it moves them. Its texts
/// are in a pooled buffer, and what no record shows is left out. For one thread at a time.
/// </summary>
internal sealed class ParkedReport : IDisposable
{
    /// <summary>Each text follows its length, which takes this many characters.</summary>
    private const int LengthSize = sizeof(int) / sizeof(char);

    private readonly ExchangeReport _shell;
    private readonly char[] _buffer;
    private int _used;

    public ParkedReport(ExchangeReport report)
    {
        _buffer = ArrayPool<char>.Shared.Rent(
            report.Request.Messages.Sum(message => message.Text.Length + (LengthSize * message.Parts.Count))
            + report.TopWords.Sum(word => LengthSize + word.Text.Length) + LengthSize + (report.Source?.Length ?? 0));
        _shell = report.WithTexts(Append);
        _shell.Answer = report.Answer is { } answer ? answer with { Id = null, Server = null, FinishReasons = [] } : null;
    }

    /// <summary>Gives the report with its texts again.</summary>
    public ExchangeReport Unpark()
    {
        var end = 0;
        return _shell.WithTexts(_ =>
        {
            var (start, length) = (end + LengthSize, MemoryMarshal.Read<int>(MemoryMarshal.AsBytes(_buffer.AsSpan(end))));
            end = start + length;
            return new string(_buffer, start, length);
        });
    }

    public void Dispose()
    {
        _buffer.AsSpan(0, _used).Clear();
        ArrayPool<char>.Shared.Return(_buffer);
    }

    private string Append(string text)
    {
        MemoryMarshal.Write(MemoryMarshal.AsBytes(_buffer.AsSpan(_used)), text.Length);
        text.CopyTo(_buffer.AsSpan(_used + LengthSize));
        _used += LengthSize + text.Length;
        return "";
    }
}
