using System.Text.Json;
using Microsoft.Extensions.AI;

namespace Vista.Extensions.AI;

/// <summary>Reads the roles and tool results that Microsoft.Extensions.AI and Semantic Kernel spell alike.</summary>
internal static class MessageText
{
    /// <summary>A role that Vista does not know counts as the model's, so that its text is never changed.</summary>
    public static MessageRole RoleOf(string? label) => label?.ToLowerInvariant() switch
    {
        "system" or "developer" => MessageRole.System,
        "user" => MessageRole.User,
        "tool" => MessageRole.Tool,
        _ => MessageRole.Assistant,
    };

    public static string OfToolResult(object? result) => result switch
    {
        null => "",
        string text => text,
        JsonElement json => json.ToString(),
        AIContent content => (content as TextContent)?.Text ?? "",
        IEnumerable<AIContent> contents => string.Join('\n', contents.OfType<TextContent>()),
        _ => ToJson(result),
    };

    private static string ToJson(object result)
    {
        try
        {
            return JsonSerializer.SerializeToElement(result, AIJsonUtilities.DefaultOptions.GetTypeInfo(typeof(object))).ToString();
        }
        catch (Exception exception) when (exception is NotSupportedException or JsonException)
        {
            // The client may have its own way to send this. It only cannot be the source of a summary.
            return "";
        }
    }
}
