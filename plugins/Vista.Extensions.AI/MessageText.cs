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

    /// <summary>Gives a result as the JSON that the client sends. A result that is only a string is given without JSON's escapes.</summary>
    /// <param name="result">What the function returned.</param>
    /// <param name="json">How the client writes JSON. The default is the way of every chat client.</param>
    public static (string Text, bool HasUnreadContent) OfToolResult(object? result, JsonSerializerOptions? json = null) => result switch
    {
        null or JsonElement { ValueKind: JsonValueKind.Undefined or JsonValueKind.Null } => ("", false),
        string text => (text, false),
        AIContent content => OfToolResult(new[] { content }),
        IEnumerable<AIContent> contents =>
            (string.Join('\n', contents.OfType<TextContent>()), contents.Any(content => content is not TextContent)),
        _ => ToJson(result, json ?? AIJsonUtilities.DefaultOptions),
    };

    private static (string, bool) ToJson(object result, JsonSerializerOptions options)
    {
        try
        {
            return (JsonSerializer.SerializeToElement(result, options.GetTypeInfo(typeof(object))).ToString(), false);
        }
        catch (Exception exception) when (exception is NotSupportedException or JsonException)
        {
            // The client may have its own way to send this.
            return ("", true);
        }
    }
}
