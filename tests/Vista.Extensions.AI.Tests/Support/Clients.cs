using Microsoft.Extensions.AI;

namespace Vista.Testing;

/// <summary>Makes and calls the real OpenAI chat client.</summary>
internal static class Clients
{
    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static ChatClientBuilder Pipeline(this Provider provider, Uri? through = null) =>
        provider.Client(through).GetChatClient(Provider.Model).AsIChatClient().AsBuilder();

    public static Task<ChatResponse> AskAsync(this IChatClient client, bool stream, string text, ChatOptions? options = null) =>
        client.AskAsync(stream, [new(ChatRole.User, text)], options);

    public static Task<ChatResponse> AskAsync(
        this IChatClient client, bool stream, IEnumerable<ChatMessage> messages, ChatOptions? options = null) =>
        stream
            ? client.GetStreamingResponseAsync(messages, options, Token).ToChatResponseAsync(Token)
            : client.GetResponseAsync(messages, options, Token);
}
