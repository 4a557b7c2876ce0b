namespace Vista.Exchanges;

/// <summary>One message of a prompt, as a host read it.</summary>
/// <param name="role">Who wrote it.</param>
/// <param name="parts">Its texts, in order. Images and other content are left out.</param>
public sealed class PromptMessage(MessageRole role, params IReadOnlyList<string> parts)
{
    internal const char PartSeparator = '\n';

    /// <summary>Gets who wrote the message.</summary>
    public MessageRole Role { get; } = role;

    /// <summary>Gets the message's texts, in order.</summary>
    public IReadOnlyList<string> Parts { get; } = parts;

    /// <summary>
    /// Gets whether the model is given something here that is not among the parts: a file, an image, audio, or history that the
    /// provider keeps. An answer that may rest on it is not checked.
    /// </summary>
    public bool HasUnreadContent { get; init; }

    /// <summary>Gets the runs of parts that came in a provider's document or search-result blocks, in order.</summary>
    public IReadOnlyList<AttachedDocument> Documents { get; init; } = [];

    /// <summary>Gets the calls of tools that the model made in this message, which may have no text besides.</summary>
    public IReadOnlyList<ToolCall> ToolCalls { get; init; } = [];

    /// <summary>Gets what is known of each part, in their order. It is empty when all are plain texts.</summary>
    public IReadOnlyList<PartFacts> Facts { get; init; } = [];

    /// <summary>Gets the parts as one text, with a line break between them.</summary>
    internal string Text => field ??= Parts.Count == 1 ? Parts[0] : string.Join(PartSeparator, Parts);

    /// <summary>Gets where each part is in <see cref="Text"/>.</summary>
    internal TextSpan[] PartSpans => field ??= FindParts();

    /// <summary>Gets whether the caller wrote this message. No other is scored or stripped.</summary>
    internal bool IsCallers => Role is MessageRole.System or MessageRole.User;

    /// <summary>Gives what is known of a part.</summary>
    /// <param name="part">Its index in <see cref="Parts"/>.</param>
    /// <returns>Its entry in <see cref="Facts"/>, or the default when there is none.</returns>
    public PartFacts FactsOf(int part) => part < Facts.Count ? Facts[part] : default;

    internal PromptMessage WithParts(Func<string, string> exchange) => new(Role, Parts.Select(exchange).ToArray())
    {
        HasUnreadContent = HasUnreadContent,
        Documents = Documents,
        ToolCalls = ToolCalls,
        Facts = Facts,
    };

    private TextSpan[] FindParts()
    {
        var spans = new TextSpan[Parts.Count];
        for (var i = 0; i < spans.Length; i++)
        {
            spans[i] = new TextSpan(i == 0 ? 0 : spans[i - 1].End + 1, Parts[i].Length);
        }

        return spans;
    }
}
