using Vista.Yarp.Memory;

namespace Vista.Yarp.Answers;

/// <summary>Gives each outermost JSON object: a plain answer, a line of NDJSON, or an item of an array that arrives in pieces.</summary>
internal sealed class JsonObjectSplitter(Action<ReadOnlySpan<byte>> onEvent, MemoryLease lease, long maxEventBytes)
    : EventSplitter(onEvent, lease, maxEventBytes)
{
    private long _depth;
    private bool _isInString;
    private bool _isEscaped;

    public override void Append(ReadOnlySpan<byte> chunk)
    {
        var start = 0;
        for (var index = 0; index < chunk.Length; index++)
        {
            if (_isEscaped)
            {
                _isEscaped = false;
                continue;
            }

            var rest = chunk[index..];
            var distance = _depth == 0 ? rest.IndexOf((byte)'{') : _isInString ? rest.IndexOfAny("\"\\"u8) : rest.IndexOfAny("\"{}"u8);
            if (distance < 0)
            {
                break;
            }

            index += distance;
            _isEscaped = chunk[index] == '\\';
            _isInString ^= chunk[index] == '"';
            if (chunk[index] == '{' && _depth++ == 0)
            {
                start = index;
            }
            else if (chunk[index] == '}' && --_depth == 0)
            {
                Emit(chunk[start..(index + 1)]);
            }
        }

        Keep(_depth > 0 ? chunk[start..] : default);
    }
}
