using Vista.Yarp.Memory;

namespace Vista.Yarp.Answers;

/// <summary>Gives the payload of each frame of an Amazon event stream. The checksums are the caller's to verify.</summary>
/// <remarks>A frame is its length, its headers' length, a checksum, the headers, the payload and a checksum.</remarks>
internal sealed class AmazonEventSplitter(Action<ReadOnlySpan<byte>> onEvent, MemoryLease lease, long maxEventBytes)
    : EventSplitter(onEvent, lease, maxEventBytes)
{
    private const int LengthsBytes = 8;
    private const int ChecksumBytes = 4;

    private ulong _lengths;
    private long _offset;

    public override void Append(ReadOnlySpan<byte> chunk)
    {
        while (!chunk.IsEmpty)
        {
            var count = 1;
            if (_offset < LengthsBytes)
            {
                _lengths = (_lengths << 8) | chunk[0];
                _offset++;
            }
            else
            {
                count = ReadFrame(chunk);
            }

            chunk = chunk[count..];
        }
    }

    private int ReadFrame(ReadOnlySpan<byte> chunk)
    {
        var payloadStart = LengthsBytes + ChecksumBytes + (long)(uint)_lengths;
        var frameEnd = Math.Max((long)(_lengths >> 32), payloadStart + ChecksumBytes);
        var payloadEnd = frameEnd - ChecksumBytes;
        var isPayload = _offset >= payloadStart && _offset < payloadEnd;
        var partEnd = isPayload ? payloadEnd : _offset < payloadStart ? payloadStart : frameEnd;
        var count = (int)Math.Min(chunk.Length, partEnd - _offset);
        Keep(isPayload ? chunk[..count] : default);
        _offset += count;
        if (_offset == frameEnd)
        {
            Emit([]);
            _offset = 0;
        }

        return count;
    }
}
