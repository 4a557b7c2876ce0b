using Vista.Exchanges;
using Vista.Yarp.Formats;
using Vista.Yarp.Json;

namespace Vista.Yarp.Answers;

/// <summary>The names and sizes of an answer's tool calls, which a stream gives in pieces and may then repeat whole.</summary>
internal sealed class AnswerCalls
{
    private const int MostCalls = 128;

    private readonly List<Call> _calls = [];

    // An event's pieces wait for its end, since a choice may give its index after its calls.
    private readonly List<Call> _pending = [];

    public int Pending => _pending.Count;

    /// <summary>Adds a call, or a piece of one. Arguments in a string continue the earlier ones, unless they are whole.</summary>
    public void Add(in CallFields call, in JsonCursor json, bool isWhole = false)
    {
        var length = call.Arguments.CountChars(json.Bytes);
        isWhole |= !call.Arguments.IsString;
        Add(new(call.Id.Label(json.Bytes), call.Name.Label(json.Bytes), call.Index, isWhole ? length : 0, isWhole ? 0 : length));
    }

    /// <summary>Adds the bytes of a JSON string to the arguments of the latest call.</summary>
    public void AddArguments(ReadOnlySpan<byte> escaped) => Add(new(null, null, null, 0, JsonString.CountChars(escaped)));

    public void Rewind(int pending) => _pending.RemoveRange(pending, _pending.Count - pending);

    public void EndEvent()
    {
        foreach (var piece in _pending)
        {
            var index = _calls.Count - 1;
            while (index >= 0 && !Continues(piece, _calls[index]))
            {
                index--;
            }

            if (index >= 0)
            {
                var call = _calls[index];
                _calls[index] = call with { Whole = Math.Max(call.Whole, piece.Whole), Pieces = call.Pieces + piece.Pieces };
            }
            else if (piece.Name is not null && _calls.Count <= MostCalls)
            {
                // One call beyond the limit is kept, to take the pieces of those that follow it.
                _calls.Add(piece);
            }
        }

        _pending.Clear();
    }

    public ToolCall[] ToArray() => _calls.Count == 0 ? [] : [.. _calls.Take(MostCalls).Select(call =>
        new ToolCall(call.Name!, "", (int)Math.Min(Math.Max(call.Whole, call.Pieces), int.MaxValue)))];

    // Some servers repeat the name with each piece, and some give every call the index 0.
    private static bool Continues(Call piece, Call call) =>
        (piece.Index is null || piece.Index == call.Index) && (piece.Name is null
            || (piece.Name == call.Name && (piece.Id is null ? piece is { Index: not null, Whole: 0 } : piece.Id == call.Id)));

    private void Add(Call piece)
    {
        if (_pending.Count < MostCalls)
        {
            _pending.Add(piece);
        }
    }

    private readonly record struct Call(string? Id, string? Name, long? Index, long Whole, long Pieces);
}
