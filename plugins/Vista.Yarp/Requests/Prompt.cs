using System.Runtime.InteropServices;
using Vista.Yarp.Formats;
using Vista.Yarp.Json;

namespace Vista.Yarp.Requests;

/// <summary>Where a request's texts lie in its body. A format adds texts as it meets them, and says whose they are once it knows.</summary>
internal sealed class Prompt
{
    /// <summary>How deep in the JSON a block is read. The deepest real one is in a document in a tool's result.</summary>
    public const int DeepestBlock = 16;

    // The list grows before the memory budget is asked, so it needs a bound of its own.
    private const int MostEntries = 100_000;

    private List<PromptText> _entries = [];
    private int _messageStart;
    private int _messages;
    private bool _isOutOfOrder;

    public string? Model { get; set; }

    public bool? IsStreaming { get; set; }

    public RequestFacts Facts { get; } = new();

    public PromptCalls? Calls { get; private set; }

    /// <summary>Gets or sets whether the text goes to the model as it is, with no template around it, and so must not be edited.</summary>
    public bool IsRaw { get; set; }

    /// <summary>Gets or sets whether each text is a prompt by itself, with a choice of its own in the answer.</summary>
    public bool IsBatch { get; set; }

    /// <summary>Gets or sets whether a field shows that the body is in the format that it was read in.</summary>
    public bool NamesItsFormat { get; set; }

    /// <summary>Gets the parts and marks, after <see cref="End"/> in the order that the model reads them.</summary>
    public ReadOnlySpan<PromptText> Entries => CollectionsMarshal.AsSpan(_entries);

    public int Count => _entries.Count;

    public bool HasText => _entries.Exists(IsPart);

    /// <summary>Gets whether there were more entries than are kept.</summary>
    public bool IsOverfull { get; private set; }

    /// <summary>Gives the parts of all messages, without the marks.</summary>
    public List<PromptText> FindParts() => _entries.FindAll(IsPart);

    /// <summary>Adds the current value, if it is a string with something in it.</summary>
    public void Add(in JsonCursor json, bool isToolResult = false)
    {
        if (!json.Escaped.IsEmpty || (isToolResult && json.IsNumber))
        {
            Add(At(json.Range, isToolResult ? MessageRole.Tool : MessageRole.User) with
            {
                Traits = json.IsNumber ? PartTraits.Json : PartTraits.None,
            });
        }
    }

    /// <summary>Adds the current value as a tool's result: a string as its text, and anything else as the JSON that it is.</summary>
    public void AddToolResult(ref JsonCursor json)
    {
        if (json.Take() is { IsEmpty: false } value)
        {
            Add(new(value.Start, value.Length, MessageRole.Tool, _messages) { Traits = value.IsString ? default : PartTraits.Json });
        }
    }

    /// <summary>Adds every string and number in the current value as a document's text.</summary>
    public void AddEachText(ref JsonCursor json)
    {
        Add(in json, isToolResult: true);
        for (var scope = json.Inside(); json.NextStringOrNumber(scope);)
        {
            Add(in json, isToolResult: true);
        }
    }

    public void AddCall(in CallFields call) =>
        Add(At(default, MessageRole.Assistant) with { Kind = PromptTextKind.Call, Call = Number(in call, isResult: false) });

    /// <summary>Notes a cache breakpoint after what has been added so far. It falls to the last part up to there.</summary>
    public void EndCachedPrefix() => MarkFrom(Math.Max(Count - 1, 0), PartTraits.EndsCachedPrefix);

    /// <summary>Notes that the model is given something here that Vista does not read.</summary>
    public void AddUnread(MessageRole role = MessageRole.User) => Add(At(default, role) with { Kind = PromptTextKind.Unread });

    /// <summary>Adds an earlier turn for what the provider keeps, if the current value refers to anything.</summary>
    public void AddKeptHistory(in JsonCursor json)
    {
        if (json.IsFilled)
        {
            AddUnread();
            EndMessage(MessageRole.Assistant, PromptPlace.History);
        }
    }

    /// <summary>Drops the entries from an earlier <see cref="Count"/> on, which turned out to be no text.</summary>
    public void DropFrom(int start, bool isUnread)
    {
        CollectionsMarshal.SetCount(_entries, start);
        if (isUnread)
        {
            AddUnread();
        }
    }

    public void MarkFrom(int start, PartTraits traits)
    {
        foreach (ref var entry in CollectionsMarshal.AsSpan(_entries)[start..])
        {
            entry = entry with { Traits = entry.Traits | traits };
        }
    }

    /// <summary>Makes a tool's result of the entries from an earlier <see cref="Count"/> on, with what it says of its call.</summary>
    public void MarkAsToolResultFrom(int start, CallFields? call = null)
    {
        var number = call is { } fields ? Number(in fields, isResult: true) : 0;
        foreach (ref var entry in CollectionsMarshal.AsSpan(_entries)[start..])
        {
            entry = entry with { Role = MessageRole.Tool, Call = entry.Call > 0 ? entry.Call : number };
        }
    }

    /// <summary>Makes one document of the entries from an earlier <see cref="Count"/> on. Documents inside it become its parts.</summary>
    /// <remarks>A document is not the caller's own wording, so it is treated as a tool's result: a source, but never stripped.</remarks>
    public void EndDocument(int start, Range title)
    {
        var (kept, parts) = (start, 0);
        for (var index = start; index < Count; index++)
        {
            parts += IsPart(_entries[index]) ? 1 : 0;
            if (_entries[index].Kind != PromptTextKind.DocumentEnd)
            {
                _entries[kept++] = _entries[index];
            }
        }

        DropFrom(kept, isUnread: false);
        Add(At(title, MessageRole.Tool) with { Kind = PromptTextKind.DocumentEnd, DocumentParts = parts });
        MarkAsToolResultFrom(start);
    }

    /// <summary>Gives the entries since the last message a role and a place. Tool calls and results keep their role.</summary>
    public void EndMessage(MessageRole role, PromptPlace place = PromptPlace.Turns)
    {
        _isOutOfOrder |= _messageStart > 0 && Count > _messageStart && place < _entries[_messageStart - 1].Place;
        foreach (ref var entry in CollectionsMarshal.AsSpan(_entries)[_messageStart..])
        {
            var keepsRole = entry.Role == MessageRole.Tool || entry.Kind == PromptTextKind.Call;
            entry = entry with { Role = keepsRole ? entry.Role : role, Place = place };
        }

        _messageStart = Count;
        _messages++;
    }

    public void EndInstructions() => EndMessage(MessageRole.System, PromptPlace.Instructions);

    /// <summary>Puts each message in its place, once the whole body is read.</summary>
    public void End()
    {
        if (_isOutOfOrder)
        {
            var ordered = new List<PromptText>(Count);
            for (var place = PromptPlace.Instructions; place <= PromptPlace.Attachments; place++)
            {
                foreach (var entry in Entries)
                {
                    if (entry.Place == place)
                    {
                        ordered.Add(entry);
                    }
                }
            }

            _entries = ordered;
        }

        // A breakpoint on an image or a call falls to the last text before it.
        var entries = CollectionsMarshal.AsSpan(_entries);
        for (var index = entries.Length - 1; index > 0; index--)
        {
            if (!IsPart(entries[index]) && entries[index].Has(PartTraits.EndsCachedPrefix))
            {
                entries[index - 1] = entries[index - 1] with { Traits = entries[index - 1].Traits | PartTraits.EndsCachedPrefix };
            }
        }
    }

    private static bool IsPart(PromptText entry) => entry.Kind == PromptTextKind.Part;

    private PromptText At(Range range, MessageRole role) => new(range.Start.Value, range.End.Value - range.Start.Value, role, _messages);

    private int Number(in CallFields call, bool isResult)
    {
        IsOverfull |= (Calls ??= new()).Count == MostEntries;
        return IsOverfull ? 0 : Calls.Add(in call, isResult);
    }

    private void Add(PromptText entry)
    {
        IsOverfull |= Count == MostEntries;
        if (!IsOverfull)
        {
            _entries.Add(entry);
        }
    }
}
