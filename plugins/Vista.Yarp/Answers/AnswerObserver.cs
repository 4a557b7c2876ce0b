using System.Buffers;
using Vista.Exchanges;
using Vista.Yarp.Compression;
using Vista.Yarp.Memory;

namespace Vista.Yarp.Answers;

/// <summary>Takes an answer's bytes as the provider sent them. It keeps a copy of compressed ones, and decodes that at the end.</summary>
internal sealed class AnswerObserver : IDisposable
{
    private readonly AnswerReader _reader;
    private readonly ProxyLimits _limits;
    private readonly ContentCoding? _coding;
    private readonly ByteBuffer _encoded;
    private string? _skip;

    public AnswerObserver(AnswerReader reader, string? contentEncoding, ProxyLimits limits, MemoryLease lease)
    {
        (_reader, _limits, _encoded) = (reader, limits, new ByteBuffer(lease));
        _skip = ContentCoding.TryParse(contentEncoding, out _coding) ? null : Skips.AnswerUnreadable;
    }

    public bool IsFinished => _reader.IsFinished;

    public void Append(ReadOnlySpan<byte> chunk)
    {
        if (_skip is not null)
        {
            return;
        }

        if (_coding is null)
        {
            _reader.Append(chunk);
        }
        else if (_encoded.Append(chunk, _limits.MaxAnswerBytes) is not FillResult.Complete and var result)
        {
            _skip = result == FillResult.TooLarge ? Skips.AnswerTooLarge : Skips.Busy;
            _encoded.Dispose();
        }
    }

    /// <inheritdoc cref="AnswerReader.End"/>
    public (ExchangeAnswer Answer, string? Skip) End(bool isStreaming)
    {
        _skip ??= _coding is null ? null : Decode(_coding);
        var (answer, skip) = _reader.End(isStreaming);
        return _skip is null ? (answer, skip) : (answer with { Kind = AnswerKind.Unread }, _skip);
    }

    public void Dispose()
    {
        _reader.Dispose();
        _encoded.Dispose();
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
