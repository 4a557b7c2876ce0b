using System.Diagnostics;
using Vista.Reactions;

namespace Vista.Exchanges;

/// <summary>
/// One call to a model, as one in-process Vista layer sees it. It makes an exchange of each request that the call sends, leaves the
/// call to an outer layer that has it already, and reacts to a failed gap check. No fault of its own, or of a delegate that reads or
/// edits, fails the call.
/// </summary>
public sealed partial class ModelCall
{
    private static readonly AsyncLocal<ModelCall?> Ambient = new();

    private readonly ModelCall? _outer = Ambient.Value;
    private readonly GapReaction _reaction;
    private readonly bool _waitsForJudge;
    private readonly object? _scope;
    private Conversation _conversation;
    private bool _isInner;

    /// <summary>Prepares a call. Nothing is recorded until <see cref="Begin"/>.</summary>
    /// <param name="pipeline">The host's pipeline.</param>
    /// <param name="analyzer">The options of this call.</param>
    /// <param name="onReport">Is given each exchange as it ends.</param>
    /// <param name="scope">The tool invocation that makes this call, or null. Layers share a call only within one scope.</param>
    public ModelCall(VistaPipeline pipeline, VistaAnalyzer analyzer, Action<ExchangeReport>? onReport, object? scope)
    {
        ArgumentNullException.ThrowIfNull(pipeline);
        ArgumentNullException.ThrowIfNull(analyzer);
        _conversation = new(pipeline, analyzer, onReport);
        _reaction = analyzer.Options.Gaps.Reaction;
        _waitsForJudge = analyzer.Options.Judge is { Ask: not null } judge && (judge.Wait || _reaction != GapReaction.Report);
        _scope = scope;
    }

    /// <summary>Reads a prompt and starts its exchange.</summary>
    /// <typeparam name="TPrompt">The host's form of a prompt.</typeparam>
    /// <param name="prompt">The caller's prompt.</param>
    /// <param name="read">Describes the prompt.</param>
    /// <param name="edit">Makes an edited copy of the prompt, or gives null when it cannot be edited safely.</param>
    /// <param name="isOrigin">Whether the prompt was made in this layer, so that no outer one can have it.</param>
    /// <returns>The prompt to send, which is <paramref name="prompt"/> itself unless it was stripped.</returns>
    public TPrompt Begin<TPrompt>(
        TPrompt prompt, Func<ExchangeRequest> read, Func<IReadOnlyList<TextEdit>, TPrompt?> edit, bool isOrigin)
        where TPrompt : class
    {
        var startedAt = Stopwatch.GetTimestamp();
        if (Attempt(read, out var fault) is not { } request)
        {
            _conversation.Start(this, new());
            Fault("read", fault);
            return prompt;
        }

        if (!isOrigin && _outer is not null && _outer._scope == _scope && _outer._conversation.TryJoin(this, request.Messages))
        {
            _conversation = _outer._conversation;
            _isInner = true;
            return prompt;
        }

        var reading = Stopwatch.GetElapsedTime(startedAt);
        _conversation.Start(this, request);
        var exchange = _conversation.Turn!.Exchange;

        startedAt = Stopwatch.GetTimestamp();
        var edited = exchange.Edits.Count == 0 ? prompt : Attempt(() => edit(exchange.Edits), out fault);
        exchange.AddOverhead(reading + Stopwatch.GetElapsedTime(startedAt));
        if (edited is null)
        {
            // Start afresh, so that no saving is reported for a prompt that goes out whole.
            _conversation.End(null);
            _conversation.Start(this, request with { ReadOnlyReason = "not-editable" });
            Fault("edit", fault);
        }

        return edited ?? prompt;
    }

    /// <summary>Tells of a step in a tool loop that runs inside the model's client, where no layer sees the requests.</summary>
    /// <param name="readAnswer">Describes the answer that asked for the tools.</param>
    public void ToolsRequested(Func<ExchangeAnswer> readAnswer) => _conversation.Hear(this, Read(readAnswer));

    /// <summary>Starts the exchange that follows <see cref="ToolsRequested"/>.</summary>
    /// <param name="readPrompt">Gives the messages about to be sent, the tools' results among them.</param>
    public void ToolsAnswered(Func<IReadOnlyList<PromptMessage>> readPrompt)
    {
        if (Attempt(readPrompt, out var fault) is { } messages)
        {
            _conversation.Continue(this, messages);
        }

        Fault("read", fault);
    }

    private static T? Attempt<T>(Func<T?> step, out Exception? fault)
        where T : class
    {
        fault = null;
        try
        {
            return step();
        }
        catch (Exception exception)
        {
            fault = exception;
            return null;
        }
    }

    private static ExchangeAnswer Failure(Exception exception, CancellationToken cancellationToken) =>
        exception is OperationCanceledException && cancellationToken.IsCancellationRequested
            ? new() { Kind = AnswerKind.Cut }
            : new() { Kind = AnswerKind.Error, ErrorType = exception.GetType().FullName, ErrorMessage = exception.Message };

    private ExchangeAnswer? Read(Func<ExchangeAnswer?> read)
    {
        if (_conversation.Turn is null)
        {
            return null;
        }

        var answer = Attempt(read, out var fault);
        Fault("read", fault);
        return fault is null ? answer : new() { Kind = AnswerKind.Unread };
    }

    private void Fault(string stage, Exception? fault)
    {
        if (fault is not null)
        {
            _conversation.Turn?.Exchange.Fault(stage, fault);
        }
    }

    /// <summary>Shows this call to the layers below. The async method that calls this undoes it on returning or yielding.</summary>
    private void Enter()
    {
        Ambient.Value = this;
        if (_conversation.Turn?.Exchange.Activity is { } activity && !_isInner)
        {
            Turn.MakeCurrent(activity);
        }
    }

    private ExchangeReport? End(ExchangeAnswer? answer)
    {
        if (_isInner)
        {
            _conversation.Hear(this, answer);
        }
        else
        {
            _conversation.End(answer);
        }

        return _conversation.Turn?.Exchange.Report;
    }
}
