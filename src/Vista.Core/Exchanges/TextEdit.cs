using Vista.Text;

namespace Vista.Exchanges;

/// <summary>A change that a host must make to one text of its prompt before the call.</summary>
public sealed class TextEdit
{
    private readonly string _original;

    internal TextEdit(int message, int part, string original, IReadOnlyList<TextSpan> removed) =>
        (Message, Part, _original, Removed) = (message, part, original, removed);

    /// <summary>Gets the index of the message in <see cref="ExchangeRequest.Messages"/>.</summary>
    public int Message { get; }

    /// <summary>Gets the index of the text in <see cref="PromptMessage.Parts"/>.</summary>
    public int Part { get; }

    /// <summary>Gets the stretches to delete, in order, for a host that splices.</summary>
    public IReadOnlyList<TextSpan> Removed { get; }

    /// <summary>Gets the text without them, for a host that replaces it whole.</summary>
    public string Text => field ??= _original.Without(Removed);
}
