namespace Vista.Yarp.Requests;

/// <summary>The bytes between the quotes of a JSON string in a request, whose text it is, and which message it came in.</summary>
internal readonly record struct PromptText(int Start, int Length, MessageRole Role, int Message)
{
    public PromptTextKind Kind { get; init; }

    public PromptPlace Place { get; init; }

    /// <summary>Gets, for the end of a document, how many of the parts before it are the document's.</summary>
    public int DocumentParts { get; init; }

    public ReadOnlySpan<byte> In(ReadOnlySpan<byte> json) => json.Slice(Start, Length);
}
