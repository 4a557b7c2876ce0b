using System.Diagnostics;
using Vista.Exchanges;

namespace Vista.Reactions;

/// <summary>
/// The turns of one call, shared by every Vista layer that the call passes. The outermost layer starts and ends it. The layer
/// nearest to the model, which alone sees each request of a tool loop, says where one turn ends and the next begins.
/// </summary>
internal sealed class Conversation(VistaPipeline pipeline, VistaAnalyzer analyzer, Action<ExchangeReport>? onReport)
{
    private readonly Lock _lock = new();
    private Activity? _parent;
    private ModelCall? _nearest;
    private SentPrompt? _sent;
    private Turn? _previous;

    /// <summary>Gets the latest turn, or null before the first.</summary>
    public Turn? Turn { get; private set; }

    /// <summary>Starts the first turn of a prompt, in place of any that is open.</summary>
    public SentPrompt Start(ModelCall layer, ExchangeRequest request)
    {
        lock (_lock)
        {
            _parent = Turn is null ? Activity.Current : _parent;
            Turn?.Close(Turn.Heard ?? new() { Kind = AnswerKind.Unread }, onReport);
            Turn = new(pipeline, request, analyzer, _parent);
            _previous = null;
            _nearest = layer;
            return _sent = new(request.Messages, Turn.Exchange.Edits);
        }
    }

    /// <summary>Takes in a request that an inner layer is about to send, if it carries this call's prompt.</summary>
    public bool TryJoin(ModelCall layer, IReadOnlyList<PromptMessage> messages)
    {
        lock (_lock)
        {
            if (Turn is null || _sent?.FindSequel(messages)?.ToList() is not { } sequel)
            {
                return false;
            }

            // While tools run, a request without their results is a tool's own.
            if (!Turn.IsOpen && !sequel.Exists(message => message.Role == MessageRole.Tool))
            {
                return false;
            }

            if (!Turn.IsOpen || Turn.Heard is not null)
            {
                Turn.Close(Turn.Heard, onReport);
                _previous = Turn;
                var request =
                    Turn.Exchange.Report.Request with { Messages = [.. _sent.Messages, .. sequel], LoopStart = _sent.Messages.Count };
                Turn = new(pipeline, request, analyzer, _parent);
            }

            _nearest = layer;
            return true;
        }
    }

    /// <summary>Takes an answer from any layer. A request for a tool ends the turn; anything else waits for the outermost layer.</summary>
    public void Hear(ModelCall layer, ExchangeAnswer? answer)
    {
        lock (_lock)
        {
            if (layer != _nearest || Turn is null)
            {
                return;
            }

            if (answer is null or { Kind: AnswerKind.ToolCall })
            {
                Close(Turn, answer);
            }
            else
            {
                Turn.Heard = answer;
            }
        }
    }

    /// <summary>
    /// Starts the next turn of a tool loop that runs below <paramref name="layer"/>, unless an inner layer follows it already.
    /// </summary>
    public void Continue(ModelCall layer, IReadOnlyList<PromptMessage> messages)
    {
        lock (_lock)
        {
            if (layer == _nearest)
            {
                TryJoin(layer, messages);
            }
        }
    }

    /// <summary>Ends the last turn with the answer that the caller gets.</summary>
    public void End(ExchangeAnswer? answer)
    {
        lock (_lock)
        {
            _sent = null;
            if (Turn is not null)
            {
                Close(Turn, answer is null ? null : AsHeard(answer));
            }
        }
    }

    /// <summary>Checks the answer that the caller is about to get, and waits for the judge.</summary>
    public Task JudgeAsync(ExchangeAnswer answer, CancellationToken cancellationToken)
    {
        lock (_lock)
        {
            return Turn is { IsOpen: true } ? Turn.Exchange.JudgeAsync(AsHeard(answer), cancellationToken) : Task.CompletedTask;
        }
    }

    /// <summary>Tells middleware that made up for an inner layer's error from middleware that only failed to pass it on.</summary>
    private static bool IsRecovery(ExchangeAnswer answer, ExchangeAnswer heard) =>
        heard.Kind == AnswerKind.Error && (answer.Kind == AnswerKind.ToolCall || (answer.Text ?? "") != (heard.Text ?? ""));

    /// <summary>The inner layer knows this one request's usage, where the outer may see a whole tool loop's, or none.</summary>
    private ExchangeAnswer AsHeard(ExchangeAnswer answer) =>
        Turn is { Heard: { } heard } && answer.Kind is not (AnswerKind.Error or AnswerKind.Cut) && !IsRecovery(answer, heard)
            ? heard with { Text = answer.Text ?? heard.Text }
            : answer;

    private void Close(Turn turn, ExchangeAnswer? answer)
    {
        if (turn.IsOpen)
        {
            turn.Close(answer, onReport);
            Turn = answer is null ? _previous : turn;
        }
    }
}
