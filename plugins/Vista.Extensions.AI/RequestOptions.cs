using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Microsoft.Extensions.AI;
using Vista.Exchanges;

namespace Vista.Extensions.AI;

/// <summary>Reads what a call's options say beside its conversation.</summary>
internal static class RequestOptions
{
    private static readonly string[] UserKeys = ["user", "user_id", "userId", "safety_identifier"];
    private static readonly string[] SessionKeys = ["session_id", "sessionId", "conversation_id", "conversationId", "prompt_cache_key"];

    public static ToolDefinition Define(AITool tool) =>
        new(tool.Name, tool.Name.Length + tool.Description.Length + LengthOf((tool as AIFunctionDeclaration)?.JsonSchema));

    public static int LengthOf(JsonElement? schema) =>
        schema is { ValueKind: not JsonValueKind.Undefined } json ? Encoding.UTF8.GetCharCount(JsonMarshal.GetRawUtf8Value(json)) : 0;

    /// <summary>Adds the user and the session, from a provider's own options and from the named ones that any client takes.</summary>
    public static ExchangeRequest WithIdentity(this ExchangeRequest request, object? own, IDictionary<string, object?>? named)
    {
        var metadata = own.Property("Metadata");
        return request with
        {
            User = (own.Property("EndUserId") ?? own.Property("User") ?? own.Property("SafetyIdentifier")) as string
                ?? metadata.Property("UserID") as string ?? Find(UserKeys, metadata, named),
            Session = request.Session ?? Find(SessionKeys, metadata, named) ?? own.Property("PromptCacheKey") as string,
        };
    }

    /// <summary>Tells whether a message or a content has the mark that Anthropic's or Bedrock's client makes a breakpoint of.</summary>
    public static bool HasCacheBreakpoint(IEnumerable<KeyValuePair<string, object?>>? properties) => properties?.Any(property =>
        property.Value is not null && (property.Key == "CachePoint" || property.Key.EndsWith("cache_control", StringComparison.Ordinal)))
        == true;

    private static string? Find(string[] keys, object? metadata, IDictionary<string, object?>? named)
    {
        foreach (var key in keys)
        {
            if (metadata is IDictionary<string, string> labels && labels.TryGetValue(key, out var label))
            {
                return label;
            }

            if (named is not null && named.TryGetValue(key, out var value) && value?.ToString() is { Length: > 0 } text)
            {
                return text;
            }
        }

        return null;
    }
}
