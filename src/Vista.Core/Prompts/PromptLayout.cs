using Vista.Exchanges;

namespace Vista.Prompts;

/// <summary>
/// Which stretches of a conversation are instructions, the ask and material, and which passages the material has. A message is read
/// when something is first asked about it. For one thread at a time.
/// </summary>
internal sealed class PromptLayout(IReadOnlyList<PromptMessage> messages)
{
    private readonly Document?[] _documents = new Document?[messages.Count];
    private readonly MessageLayout?[] _layouts = new MessageLayout?[messages.Count];
    private readonly Dictionary<int, Ask?> _asks = [];
    private int?[]? _passageCounts;

    public IReadOnlyList<PromptMessage> Messages => messages;

    /// <summary>Gets the index of the last user message that has any text, or -1.</summary>
    public int LastUserText
    {
        get
        {
            var last = messages.Count - 1;
            while (last >= 0 && (messages[last].Role != MessageRole.User || string.IsNullOrWhiteSpace(messages[last].Text)))
            {
                last--;
            }

            return last;
        }
    }

    /// <summary>Gets what the answer is for: the ask of the last turn, or null.</summary>
    public Ask? Ask => AskAt(messages.Count - 1);

    /// <summary>Gets the passages of all messages, in order.</summary>
    public IReadOnlyList<Passage> Passages =>
        field ??= [.. Enumerable.Range(0, messages.Count).SelectMany(message => this[message].Passages)];

    /// <summary>Gets the layout of one message, which depends on no other.</summary>
    public MessageLayout this[int message] => _layouts[message] ??= new MessageLayout(message, messages[message], DocumentOf(message));

    public Document DocumentOf(int message) => _documents[message] ??= new Document(messages[message].Text);

    public int CountPassages(int message) =>
        _passageCounts?[message] ?? (messages[message].Role == MessageRole.Assistant ? 0 : this[message].Passages.Length);

    /// <summary>Takes a message's count from an earlier call, so that it need not be read again for that.</summary>
    public void KnowPassageCount(int message, int? count) => (_passageCounts ??= new int?[messages.Count])[message] = count;

    /// <inheritdoc cref="Document.Lighten"/>
    public void Lighten() => Array.ForEach(_documents, static document => document?.Lighten());

    /// <summary>Gives the first message of a message's turn, which reaches back to the model's last words.</summary>
    public int TurnOf(int message)
    {
        while (message > 0 && messages[message - 1].Role != MessageRole.Assistant)
        {
            message--;
        }

        return message;
    }

    /// <summary>Tells whether anything from a message's turn on was not read.</summary>
    public bool HasUnreadContentFrom(int message) => messages.Skip(TurnOf(message)).Any(later => later.HasUnreadContent);

    /// <summary>Gives the ask that stands at a message, as if the conversation ended there.</summary>
    /// <remarks>
    /// A framework may append its context to the question as a further message, and an agent sends its tools' results as the user's
    /// text, so the last user message need not hold it.
    /// </remarks>
    public Ask? AskAt(int last) => _asks.TryGetValue(last, out var ask) ? ask : _asks[last] = FindAsk(last);

    private Ask? FindAsk(int last)
    {
        Ask? frame = null;
        var isOpen = true;
        for (var i = last; i >= 0 && (isOpen || messages[i].Role != MessageRole.Assistant); i--)
        {
            // A search that began here went the same way, and going it again from each message would take quadratic time.
            var isUserText = messages[i].Role == MessageRole.User && !string.IsNullOrWhiteSpace(messages[i].Text);
            if (_asks.TryGetValue(i, out var known) && (isOpen || (isUserText && !this[i].Has(StretchRole.ToolResult))))
            {
                return known is { IsOnlyFrame: false } ? known : frame ?? known;
            }

            if (!isUserText)
            {
                continue;
            }

            if (this[i].Ask is { IsOnlyFrame: false } ask)
            {
                return ask;
            }

            // Only a tool's result answers an earlier turn. Any other text begins a new one.
            frame ??= this[i].Ask;
            isOpen &= this[i].Has(StretchRole.ToolResult);
        }

        return frame;
    }
}
