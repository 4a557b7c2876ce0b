using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;
using Vista.Exchanges;
using Vista.Extensions.AI;
using Vista.SemanticKernel.Contents;

namespace Vista.SemanticKernel.ChatCompletion;

/// <summary>
/// The history that a connector is given in place of the caller's. A connector runs its tool loop by adding to the history,
/// so this is where the loop's requests can be told apart. Every change is passed on to the caller's history as it is made.
/// </summary>
internal sealed class LoopHistory : ChatHistory
{
    private readonly Dictionary<ChatMessageContent, ChatMessageContent> _originals = [];
    private readonly ChatHistory _callers;
    private readonly ModelCall _call;
    private readonly ModelInfo _model;
    private int _resultsAwaited;

    public LoopHistory(IReadOnlyList<ChatMessageContent> sent, ChatHistory callers, ModelCall call, ModelInfo model)
        : base(sent)
    {
        (_callers, _call, _model) = (callers, call, model);
        foreach (var (copy, original) in sent.Zip(callers))
        {
            _originals[copy] = original;
        }
    }

    public override ChatMessageContent this[int index]
    {
        get => base[index];
        set
        {
            _callers[index] = Original(value);
            base[index] = value;
        }
    }

    public override void Add(ChatMessageContent item)
    {
        _callers.Add(Original(item));
        base.Add(item);
        if (!_originals.TryAdd(item, item))
        {
            return;
        }

        if (item.Items.Count(content => content is FunctionCallContent) is > 0 and var calls)
        {
            _resultsAwaited = calls;
            _call.ToolsRequested(() => KernelAnswer.OfToolCall(item, _model));
        }
        else if (item.Role == AuthorRole.Tool && _resultsAwaited > 0)
        {
            _resultsAwaited -= Math.Max(1, item.Items.Count(content => content is FunctionResultContent));
            if (_resultsAwaited <= 0)
            {
                // The call gives no edits back for a request that the connector makes by itself.
                _call.ToolsAnswered(() => KernelMessages.Read(this, resultsReadOnlyReason: "tool-loop"));
            }
        }
    }

    public override void AddRange(IEnumerable<ChatMessageContent> items)
    {
        foreach (var item in items.ToList())
        {
            Add(item);
        }
    }

    public override void Insert(int index, ChatMessageContent item)
    {
        _callers.Insert(index, Original(item));
        base.Insert(index, item);
    }

    public override bool Remove(ChatMessageContent item)
    {
        _callers.Remove(Original(item));
        return base.Remove(item);
    }

    public override void RemoveAt(int index)
    {
        _callers.RemoveAt(index);
        base.RemoveAt(index);
    }

    public override void RemoveRange(int index, int count)
    {
        _callers.RemoveRange(index, count);
        base.RemoveRange(index, count);
    }

    public override void Clear()
    {
        _callers.Clear();
        base.Clear();
    }

    // A filter that reduces the history clears it and adds messages back. The caller must get its own again, not the stripped copies.
    private ChatMessageContent Original(ChatMessageContent item) => _originals.GetValueOrDefault(item, item);
}
