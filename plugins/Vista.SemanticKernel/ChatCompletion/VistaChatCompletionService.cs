using System.Runtime.CompilerServices;
using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;
using Vista.Exchanges;
using Vista.Extensions.AI;
using Vista.SemanticKernel.Contents;
using Vista.SemanticKernel.Filters;

namespace Vista.SemanticKernel.ChatCompletion;

/// <summary>Passes each call of a chat completion service through Vista.</summary>
internal sealed class VistaChatCompletionService(IChatCompletionService inner, VistaLayer layer) : IChatCompletionService
{
    public IChatCompletionService Inner => inner;

    public IReadOnlyDictionary<string, object?> Attributes => inner.Attributes;

    public async Task<IReadOnlyList<ChatMessageContent>> GetChatMessageContentsAsync(
        ChatHistory chatHistory,
        PromptExecutionSettings? executionSettings = null,
        Kernel? kernel = null,
        CancellationToken cancellationToken = default)
    {
        var (call, history, model) = Begin(chatHistory, executionSettings, kernel, isStreaming: false);
        var (choices, report) = await call.SendAsync(
            () => inner.GetChatMessageContentsAsync(history, executionSettings, kernel, cancellationToken),
            (first, feedback) =>
            {
                ChatHistory aside = [.. history, first[0], new(AuthorRole.User, feedback)];
                return inner.GetChatMessageContentsAsync(
                    new LoopHistory(aside, aside, call, model), executionSettings, kernel, cancellationToken);
            },
            result => Read(new KernelAnswer().Add(result), model),
            cancellationToken).ConfigureAwait(false);

        AttachedReports.Attach(choices is [var choice, ..] ? choice : null, report);
        return choices;
    }

    public async IAsyncEnumerable<StreamingChatMessageContent> GetStreamingChatMessageContentsAsync(
        ChatHistory chatHistory,
        PromptExecutionSettings? executionSettings = null,
        Kernel? kernel = null,
        [EnumeratorCancellation] CancellationToken cancellationToken = default)
    {
        var (call, history, model) = Begin(chatHistory, executionSettings, kernel, isStreaming: true);
        var answer = new KernelAnswer();
        var chunks = call.StreamAsync(
            () => inner.GetStreamingChatMessageContentsAsync(history, executionSettings, kernel, cancellationToken),
            chunk => answer.Add(chunk),
            () => Read(answer, model),
            cancellationToken);

        await foreach (var chunk in chunks.ConfigureAwait(false))
        {
            yield return chunk;
        }
    }

    // When a filter stops the tool loop, the request that was to carry the tools' results is never sent.
    private static ExchangeAnswer? Read(KernelAnswer answer, ModelInfo model) => answer.IsToolResult ? null : answer.Build(model);

    private (ModelCall Call, LoopHistory History, ModelInfo Model) Begin(
        ChatHistory history, PromptExecutionSettings? settings, Kernel? kernel, bool isStreaming)
    {
        ArgumentNullException.ThrowIfNull(history);
        var call = layer.NewCall(Invocation.Current?.Overrides + AttachedOverrides.Find(settings));
        var model = ModelInfo.Unknown;
        var sent = call.Begin<IReadOnlyList<ChatMessageContent>>(
            history,
            () => KernelMessages.Request(
                KernelMessages.Read(history), settings, kernel, model = KernelModels.Of(inner, settings), "chat-completion", isStreaming),
            edits => KernelMessages.Edit(history, edits),
            isOrigin: false);
        return (call, new(sent, history, call, model), model);
    }
}
