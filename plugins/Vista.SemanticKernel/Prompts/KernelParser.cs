using System.Collections.ObjectModel;
using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;

namespace Vista.SemanticKernel.Prompts;

/// <summary>
/// Borrows the kernel's own parser, which is internal, by standing in for a chat service and keeping what it is sent.
/// Vista therefore reads a prompt exactly as the app's version of the kernel will.
/// </summary>
internal sealed class KernelParser : IChatCompletionService
{
    private static readonly Task<IReadOnlyList<ChatMessageContent>> NoAnswer = Task.FromResult<IReadOnlyList<ChatMessageContent>>([]);

    private ChatHistory? _history;

    public IReadOnlyDictionary<string, object?> Attributes => ReadOnlyDictionary<string, object?>.Empty;

    public static ChatHistory Parse(string prompt)
    {
        var parser = new KernelParser();
        _ = parser.GetChatMessageContentsAsync(prompt);
        return parser._history ?? throw new InvalidOperationException("The kernel did not parse the prompt at once.");
    }

    Task<IReadOnlyList<ChatMessageContent>> IChatCompletionService.GetChatMessageContentsAsync(
        ChatHistory chatHistory, PromptExecutionSettings? executionSettings, Kernel? kernel, CancellationToken cancellationToken)
    {
        _history = chatHistory;
        return NoAnswer;
    }

    IAsyncEnumerable<StreamingChatMessageContent> IChatCompletionService.GetStreamingChatMessageContentsAsync(
        ChatHistory chatHistory, PromptExecutionSettings? executionSettings, Kernel? kernel, CancellationToken cancellationToken) =>
        throw new NotSupportedException();
}
