using Vista.Yarp.Memory;

namespace Vista.Yarp.Answers;

/// <summary>Gives the data of each server-sent event.</summary>
/// <remarks>The framework's parser pulls from a stream and buffers without a bound, while these bytes are pushed.</remarks>
internal sealed class ServerSentEventSplitter(Action<ReadOnlySpan<byte>> onEvent, MemoryLease lease, long maxEventBytes)
    : EventSplitter(onEvent, lease, maxEventBytes)
{
    private const int OtherField = -1;

    // How much of "data:" the current line has begun with.
    private int _matched;
    private bool _isAfterCarriageReturn;

    private static ReadOnlySpan<byte> Data => "data:"u8;

    public override void Append(ReadOnlySpan<byte> chunk)
    {
        while (!chunk.IsEmpty)
        {
            var first = chunk[0];
            var length = 1;
            if (first is (byte)'\r' or (byte)'\n')
            {
                if (first == '\r' || !_isAfterCarriageReturn)
                {
                    EndLine();
                }
            }
            else if (_matched != OtherField && _matched < Data.Length)
            {
                _matched = first == Data[_matched] ? _matched + 1 : OtherField;
            }
            else
            {
                length = chunk.IndexOfAny("\r\n"u8) is >= 0 and var end ? end : chunk.Length;
                Keep(_matched == Data.Length ? chunk[..length] : default);
            }

            _isAfterCarriageReturn = first == '\r';
            chunk = chunk[length..];
        }
    }

    // Some servers leave out the last blank line, and clients take the event all the same.
    public override void End() => Emit([]);

    private void EndLine()
    {
        if (_matched == 0)
        {
            Emit([]);
        }
        else if (_matched == Data.Length)
        {
            Keep("\n"u8);
        }

        _matched = 0;
    }
}
