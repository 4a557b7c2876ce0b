using System.Text.Json;
using Microsoft.Extensions.AI;

namespace Vista.Extensions.AI;

/// <summary>Reads the roles and values that Microsoft.Extensions.AI and Semantic Kernel spell alike.</summary>
internal static class MessageText
{
    public static JsonSerializerOptions CompactJson { get; } = new(AIJsonUtilities.DefaultOptions) { WriteIndented = false };

    /// <summary>A role that Vista does not know counts as the model's, so that its text is never changed.</summary>
    public static MessageRole RoleOf(string? label) => label?.ToLowerInvariant() switch
    {
        "system" or "developer" => MessageRole.System,
        "user" => MessageRole.User,
        "tool" => MessageRole.Tool,
        _ => MessageRole.Assistant,
    };

    /// <summary>Gives a value as JSON, or null when it cannot be written.</summary>
    public static JsonElement? ToJson(object? value, JsonSerializerOptions options)
    {
        try
        {
            return JsonSerializer.SerializeToElement(value, options.GetTypeInfo(typeof(object)));
        }
        catch (Exception exception) when (exception is NotSupportedException or JsonException or InvalidOperationException)
        {
            return null;
        }
    }
}
