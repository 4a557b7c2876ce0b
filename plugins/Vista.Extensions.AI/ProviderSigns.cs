using System.Text.Json;
using Vista.Exchanges;

namespace Vista.Extensions.AI;

/// <summary>What a provider's own answer or chunk says, and the adapter of its SDK leaves out or blurs.</summary>
internal readonly record struct ProviderSigns
{
    /// <summary>Gets what the answer turned out to be, or null when this object does not say.</summary>
    public AnswerKind? Kind { get; init; }

    public string? FinishReason { get; init; }

    public string? ErrorMessage { get; init; }

    /// <summary>Gets what the answer is if nothing follows this object, or null when it does not say.</summary>
    public AnswerKind? KindSoFar { get; init; }

    /// <summary>Gets whether the text from here on is the model's talk about its work, or null when no message starts here.</summary>
    public bool? IsCommentary { get; init; }

    public bool UsedHostedTool { get; init; }

    /// <summary>Gets whether this has Gemini's feedback on the prompt. The adapter makes an error of it, even of mere ratings.</summary>
    public bool HasPromptFeedback { get; init; }

    public static ProviderSigns Of(object? raw) => raw?.GetType() switch
    {
        { Namespace: "OpenAI.Chat", Name: "StreamingChatCompletionUpdate" } => OfChatChunk(raw),
        { Namespace: "OpenAI.Chat", Name: "ChatCompletion" } => new() { UsedHostedTool = raw.Items("Annotations").Any() },
        { Namespace: "OpenAI.Responses", Name: "ResponseResult" } => OfResponse(raw, whileRunning: AnswerKind.Unread),
        { Namespace: "OpenAI.Responses", Name: "StreamingResponseErrorUpdate" } =>
            new() { Kind = AnswerKind.Error, ErrorMessage = raw.Property("Message") as string },
        { Namespace: "OpenAI.Responses", Name: var name } when name.Contains("Streaming", StringComparison.Ordinal) =>
            raw.Property("Response") is { } response ? OfResponse(response, whileRunning: AnswerKind.Cut) : OfItem(raw.Property("Item")),
        { Namespace: "OpenAI.Responses" } => OfItem(raw),
        { Namespace: "Google.GenAI.Types", Name: "GenerateContentResponse" } => OfGemini(raw),
        _ => default,
    };

    private static ProviderSigns OfChatChunk(object chunk)
    {
        if (chunk.Property("RefusalUpdate") is string { Length: > 0 })
        {
            return new() { Kind = AnswerKind.Refusal };
        }

        // The SDK reads an error event as a chunk with nothing in it.
        var json = chunk.Items("ContentUpdate").Any() || chunk.Items("ToolCallUpdates").Any() ? null : chunk.ToWireJson();
        if (json.Field("error") is not { } text)
        {
            return default;
        }

        JsonElement? error = json?.GetProperty("error");
        var message = error is { ValueKind: JsonValueKind.Object } ? error.Field("message") : text;
        return new() { Kind = AnswerKind.Error, ErrorMessage = message };
    }

    private static ProviderSigns OfResponse(object response, AnswerKind whileRunning)
    {
        var status = response.Property("Status")?.ToString();
        var items = response.Items("OutputItems").Select(OfItem).ToList();
        return new()
        {
            Kind = status switch
            {
                "Failed" => AnswerKind.Error,
                "Cancelled" => AnswerKind.Cut,
                _ => items.Find(item => item.Kind is not null).Kind,
            },
            FinishReason = response.Property("IncompleteStatusDetails").Property("Reason")?.ToString(),
            ErrorMessage = response.Property("Error").Property("Message") as string,
            KindSoFar = status is "Queued" or "InProgress" ? whileRunning : AnswerKind.Text,
            UsedHostedTool = items.Exists(item => item.UsedHostedTool),
        };
    }

    private static ProviderSigns OfItem(object? item)
    {
        var json = item.ToWireJson();
        return json.Field("type") switch
        {
            "message" => new() { IsCommentary = json.Field("phase") == "commentary" },

            // The adapter shows a function call itself, and a search for tools fetches nothing to summarize.
            "function_call" or "tool_search_call" => default,
            "custom_tool_call" or "computer_call" or "shell_call" or "local_shell_call" or "apply_patch_call" =>
                new() { Kind = AnswerKind.ToolCall },
            var type => new() { UsedHostedTool = type?.EndsWith("_call", StringComparison.Ordinal) == true },
        };
    }

    private static ProviderSigns OfGemini(object response)
    {
        var (candidate, feedback) = (response.Items("Candidates").FirstOrDefault(), response.Property("PromptFeedback"));
        var block = feedback.Property("BlockReason")?.ToString();
        return new()
        {
            Kind = block is null ? null : AnswerKind.Refusal,
            FinishReason = block ?? candidate.Property("FinishReason")?.ToString(),
            UsedHostedTool = candidate.Property("UrlContextMetadata").Items("UrlMetadata").Any()
                || candidate.Property("GroundingMetadata").Items("GroundingChunks").Any(),
            HasPromptFeedback = feedback is not null,
        };
    }
}
