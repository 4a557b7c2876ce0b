using System.Buffers;
using System.Diagnostics;
using Vista.Exchanges;
using Vista.Yarp.Compression;
using Vista.Yarp.Formats;
using Vista.Yarp.Memory;

namespace Vista.Yarp.Answers;

/// <summary>Takes an answer's bytes as the provider sent them, and reports to the exchange whatever keeps it from reading them.</summary>
/// <remarks>Compressed bytes are copied, and decoded at the end.</remarks>
internal sealed class AnswerObserver : IDisposable
{
    private const string Stage = "answer";

    private readonly Exchange _exchange;
    private readonly AnswerReader _reader;
    private readonly ProxyLimits _limits;
    private readonly ByteBuffer _encoded;
    private ContentCoding? _coding;
    private string? _skip;

    public AnswerObserver(Exchange exchange, IWireFormat format, string? contentEncoding, VistaProxyOptions options, MemoryLease lease)
    {
        (_exchange, _limits, _encoded) = (exchange, options.Limits, new ByteBuffer(lease));
        _reader = new AnswerReader(format, _limits, lease, collectsText: exchange.ExpectsSummary, wantsText: options.CollectsAnswers);
        _skip = ContentCoding.TryParse(contentEncoding, out _coding) ? null : Skips.AnswerUnreadable;
    }

    public void Append(ReadOnlySpan<byte> chunk)
    {
        var startedAt = Stopwatch.GetTimestamp();
        try
        {
            _skip ??= Take(chunk);
        }
        catch (Exception exception)
        {
            Fail(exception);
        }

        _exchange.AddOverhead(Stopwatch.GetElapsedTime(startedAt));
    }

    /// <summary>Reads what was kept compressed, and tells whether the provider has said that the answer is whole.</summary>
    public bool Flush()
    {
        try
        {
            _skip ??= _coding is null ? null : Decode(_coding);
        }
        catch (Exception exception)
        {
            Fail(exception);
        }

        _coding = null;
        return _reader.IsFinished;
    }

    /// <summary>Gives what was read.</summary>
    /// <param name="isWhole">Whether all of the answer arrived. If not, that alone explains what is missing.</param>
    public ExchangeAnswer End(bool isWhole)
    {
        Flush();
        try
        {
            var (answer, readersSkip) = _reader.End(_exchange.Report.Request.IsStreaming);
            if (isWhole && (_skip ?? readersSkip) is { } skip)
            {
                _exchange.Skip(skip);
            }

            return _skip is null ? answer : answer with { Kind = AnswerKind.Unread };
        }
        catch (Exception exception)
        {
            _exchange.Fault(Stage, exception);
            return new() { Kind = AnswerKind.Unread };
        }
    }

    public void Dispose()
    {
        _reader.Dispose();
        _encoded.Dispose();
    }

    private void Fail(Exception exception)
    {
        _exchange.Fault(Stage, exception);
        _skip = Skips.AnswerUnreadable;
    }

    private string? Take(ReadOnlySpan<byte> chunk)
    {
        if (_coding is not null)
        {
            return Skips.Of(_encoded.Append(chunk, _limits.MaxAnswerBytes), Skips.AnswerTooLarge);
        }

        _reader.Append(chunk);
        return null;
    }

    private string? Decode(ContentCoding coding)
    {
        using var scratch = MemoryPool<byte>.Shared.Rent(16 << 10);
        try
        {
            using var decoder = coding.Decode(_encoded);
            var total = 0L;
            for (int count; (count = decoder.Read(scratch.Memory.Span)) > 0;)
            {
                if ((total += count) > _limits.MaxDecodedBytes)
                {
                    return Skips.AnswerTooLarge;
                }

                _reader.Append(scratch.Memory.Span[..count]);
            }

            return null;
        }
        catch (Exception exception) when (ContentCoding.IsDamage(exception))
        {
            return Skips.AnswerUnreadable;
        }
    }
}
