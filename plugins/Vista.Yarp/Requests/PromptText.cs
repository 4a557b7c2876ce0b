namespace Vista.Yarp.Requests;

/// <summary>The bytes between the quotes of a JSON string in a request, whose text it is, and which message it came in.</summary>
internal readonly record struct PromptText(int Start, int Length, MessageRole Role, int Message)
{
    public ReadOnlySpan<byte> In(ReadOnlySpan<byte> json) => json.Slice(Start, Length);
}
