namespace Vista.Yarp.Requests;

/// <summary>The bytes of a request's JSON value, a string's without quotes, whose text it is, and which message it came in.</summary>
internal readonly record struct PromptText(int Start, int Length, MessageRole Role, int Message)
{
    public PromptTextKind Kind { get; init; }

    public PromptPlace Place { get; init; }

    /// <summary>Gets, for the end of a document, how many of the parts before it are the document's.</summary>
    public int DocumentParts { get; init; }

    public PartTraits Traits { get; init; }

    /// <summary>Gets the number in <see cref="Prompt.Calls"/> of the call that this is or answers, or 0.</summary>
    public int Call { get; init; }

    public bool Has(PartTraits trait) => (Traits & trait) != 0;

    public ReadOnlySpan<byte> In(ReadOnlySpan<byte> json) => json.Slice(Start, Length);
}
