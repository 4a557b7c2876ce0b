using System.Runtime.InteropServices;
using Vista.Yarp.Json;

namespace Vista.Yarp.Requests;

/// <summary>Where a request's texts lie in its body. A format adds texts as it meets them, and says whose they are once it knows.</summary>
internal sealed class Prompt
{
    // The list grows before the memory budget is asked, so it needs a bound of its own.
    private const int MostTexts = 100_000;

    private readonly List<PromptText> _texts = [];
    private int _messageStart;
    private int _messages;
    private bool _hasInstructions;

    public string? Model { get; set; }

    public bool? IsStreaming { get; set; }

    /// <summary>Gets or sets whether the text goes to the model as it is, with no template around it, and so must not be edited.</summary>
    public bool IsRaw { get; set; }

    /// <summary>Gets or sets whether each text is a prompt by itself, with a choice of its own in the answer.</summary>
    public bool IsBatch { get; set; }

    /// <summary>Gets the texts in the order that the model reads them.</summary>
    public ReadOnlySpan<PromptText> Texts => CollectionsMarshal.AsSpan(_texts);

    public int Count => _texts.Count;

    /// <summary>Gets whether there were more texts than are kept.</summary>
    public bool IsOverfull { get; private set; }

    /// <summary>Adds the current value, if it is a string with something in it.</summary>
    public void Add(in JsonCursor json, bool isToolResult = false)
    {
        IsOverfull |= Count == MostTexts && !json.Escaped.IsEmpty;
        if (!IsOverfull && !json.Escaped.IsEmpty)
        {
            _texts.Add(new(json.Offset, json.Escaped.Length, isToolResult ? MessageRole.Tool : MessageRole.User, _messages));
        }
    }

    /// <summary>Adds every string in the current value as a tool's result.</summary>
    public void AddToolResult(ref JsonCursor json)
    {
        for (var items = json.Items(); json.Next(ref items);)
        {
            Add(in json, isToolResult: true);
            for (var scope = json.Fields(); json.NextString(scope);)
            {
                Add(in json, isToolResult: true);
            }
        }
    }

    /// <summary>Drops the texts from an earlier <see cref="Count"/> on, unless they are to be kept.</summary>
    public void KeepFrom(int start, bool keep) => CollectionsMarshal.SetCount(_texts, keep ? Count : start);

    public void MarkAsToolResultFrom(int start) => SetRole(start, MessageRole.Tool);

    /// <summary>Gives the texts since the last message a role. Tool results among them keep theirs.</summary>
    public void EndMessage(MessageRole role)
    {
        SetRole(_messageStart, role);
        _messageStart = Count;
        _messages++;
    }

    /// <summary>Ends a system message that the model reads first, wherever it stands in the body.</summary>
    public void EndInstructions()
    {
        var count = Count - _messageStart;
        EndMessage(MessageRole.System);
        if (count > 0 && !_hasInstructions)
        {
            var texts = CollectionsMarshal.AsSpan(_texts);
            texts.Reverse();
            texts[..count].Reverse();
            texts[count..].Reverse();
            _hasInstructions = true;
        }
    }

    private void SetRole(int start, MessageRole role)
    {
        foreach (ref var text in CollectionsMarshal.AsSpan(_texts)[start..])
        {
            text = text.Role == MessageRole.Tool ? text : text with { Role = role };
        }
    }
}
