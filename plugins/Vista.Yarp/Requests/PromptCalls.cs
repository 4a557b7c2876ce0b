using Vista.Exchanges;
using Vista.Yarp.Formats;

namespace Vista.Yarp.Requests;

/// <summary>A request's tool calls, and its results' references to them, in the order that they were read.</summary>
internal sealed class PromptCalls
{
    private const int BytesPerCall = 128;

    private readonly List<(CallFields Fields, bool IsResult)> _all = [];

    public int Count => _all.Count;

    /// <summary>Gets the memory that the calls take once they are resolved.</summary>
    public long Bytes { get; private set; }

    /// <summary>Adds a call or a reference, and gives its number, from 1.</summary>
    public int Add(in CallFields fields, bool isResult)
    {
        _all.Add((fields, isResult));
        Bytes += isResult && fields.Name.IsEmpty
            ? 0
            : BytesPerCall + (sizeof(char) * (fields.Name.Length + Math.Min(fields.Arguments.Length, ToolCall.MaxArgumentsLength)));
        return _all.Count;
    }

    /// <summary>Gives the call that each number stands for. A result whose call the provider keeps may still name its tool.</summary>
    public ToolCall?[] Resolve(ReadOnlySpan<byte> body)
    {
        var calls = new ToolCall?[_all.Count + 1];
        var matcher = new ToolCallMatcher();
        for (var number = 1; number < calls.Length; number++)
        {
            var (fields, isResult) = _all[number - 1];
            var (id, name) = (fields.Id.Label(body), fields.Name.Label(body));
            calls[number] = isResult ? matcher.Find(id, name) : null;
            if (calls[number] is null && (name is not null || !isResult))
            {
                var arguments = fields.Arguments;
                calls[number] = new(name ?? "", arguments.Decode(body, ToolCall.MaxArgumentsLength), arguments.CountChars(body));
            }

            if (!isResult)
            {
                matcher.Add(id, calls[number]!);
            }
        }

        return calls;
    }
}
