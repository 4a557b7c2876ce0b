using System.Buffers;

namespace Vista.Gateway.Store;

/// <summary>
/// A report that has long to wait, with its prompt in a pooled buffer for the reason that <see cref="PackedExchange"/> has it so. For one
/// thread at a time.
/// </summary>
internal sealed class ParkedReport : IDisposable
{
    private readonly ExchangeReport _shell;
    private readonly List<int> _ends = [];
    private readonly char[] _buffer;

    public ParkedReport(ExchangeReport report)
    {
        _buffer = ArrayPool<char>.Shared.Rent(report.Messages.Sum(message => message.Text.Length) + (report.Source?.Length ?? 0));
        _shell = report.WithTexts(text =>
        {
            text.CopyTo(_buffer.AsSpan(Used));
            _ends.Add(Used + text.Length);
            return "";
        });
    }

    private int Used => _ends is [.., var last] ? last : 0;

    /// <summary>Gives the report with its texts again.</summary>
    public ExchangeReport Unpark()
    {
        var (next, start) = (0, 0);
        return _shell.WithTexts(_ => new string(_buffer.AsSpan(start..(start = _ends[next++]))));
    }

    public void Dispose()
    {
        _buffer.AsSpan(0, Used).Clear();
        ArrayPool<char>.Shared.Return(_buffer);
    }
}
