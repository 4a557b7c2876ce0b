using System.Runtime.CompilerServices;
using Microsoft.Extensions.AI;
using Vista.Exchanges;

namespace Vista.Extensions.AI;

/// <summary>Passes each call of a chat client through Vista.</summary>
internal sealed class VistaChatClient(IChatClient inner, VistaLayer layer) : DelegatingChatClient(inner)
{
    public override async Task<ChatResponse> GetResponseAsync(
        IEnumerable<ChatMessage> messages, ChatOptions? options = null, CancellationToken cancellationToken = default)
    {
        if (IsPoll(ref options))
        {
            return await InnerClient.GetResponseAsync(messages, options, cancellationToken).ConfigureAwait(false);
        }

        var (call, prompt, model) = Begin(messages, options, isStreaming: false);
        var (response, report) = await call.SendAsync(
            () => SendAsync(prompt, cancellationToken),
            (first, feedback) => SendAgainAsync(prompt, first, feedback, cancellationToken),
            result => new AnswerBuilder().Add(result).Build(model),
            cancellationToken).ConfigureAwait(false);

        AttachedReports.Attach(response, report);
        return response;
    }

    public override async IAsyncEnumerable<ChatResponseUpdate> GetStreamingResponseAsync(
        IEnumerable<ChatMessage> messages,
        ChatOptions? options = null,
        [EnumeratorCancellation] CancellationToken cancellationToken = default)
    {
        var updates = IsPoll(ref options)
            ? InnerClient.GetStreamingResponseAsync(messages, options, cancellationToken)
            : StreamAsync(messages, options, cancellationToken);

        await foreach (var update in updates.ConfigureAwait(false))
        {
            yield return update;
        }
    }

    /// <summary>Says whether a call only fetches or resumes a background response, and if so takes Vista's options out of it.</summary>
    private static bool IsPoll(ref ChatOptions? options)
    {
        if (options?.ContinuationToken is null)
        {
            return false;
        }

        CallOverrides.Take(ref options);
        return true;
    }

    private IAsyncEnumerable<ChatResponseUpdate> StreamAsync(
        IEnumerable<ChatMessage> messages, ChatOptions? options, CancellationToken cancellationToken)
    {
        var (call, prompt, model) = Begin(messages, options, isStreaming: true);
        var answer = new AnswerBuilder();
        return call.StreamAsync(
            () => InnerClient.GetStreamingResponseAsync(prompt.Messages, prompt.Options, cancellationToken),
            answer.Add,
            () => answer.Build(model),
            cancellationToken);
    }

    private (ModelCall Call, ChatPrompt Prompt, ModelInfo Model) Begin(
        IEnumerable<ChatMessage> messages, ChatOptions? options, bool isStreaming)
    {
        ArgumentNullException.ThrowIfNull(messages);
        var call = layer.NewCall(CallOverrides.Take(ref options));
        var prompt = new ChatPrompt(messages as IReadOnlyList<ChatMessage> ?? [.. messages], options);
        var model = ModelInfo.Unknown;
        var sent = call.Begin(
            prompt,
            () => prompt.Read(InnerClient, model = ModelInfo.Of(InnerClient, prompt.Options?.ModelId), isStreaming),
            prompt.Edit,
            isOrigin: false);
        return (call, sent, model);
    }

    private Task<ChatResponse> SendAsync(ChatPrompt prompt, CancellationToken cancellationToken) =>
        InnerClient.GetResponseAsync(prompt.Messages, prompt.Options, cancellationToken);

    private async Task<ChatResponse> SendAgainAsync(
        ChatPrompt prompt, ChatResponse first, string feedback, CancellationToken cancellationToken)
    {
        var second = await SendAsync(prompt.Then(first, feedback), cancellationToken).ConfigureAwait(false);
        if (first.Messages.Count > 1)
        {
            // The caller adds a response to its history, which must not lose the tools that ran before the first answer.
            second.Messages = [.. first.Messages.SkipLast(1), .. second.Messages];
        }

        return second;
    }
}
