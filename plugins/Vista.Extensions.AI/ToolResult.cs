using System.Collections;
using System.Text.Json;
using Microsoft.Extensions.AI;

namespace Vista.Extensions.AI;

/// <summary>What a function returned, as the text that a client sends.</summary>
internal readonly record struct ToolResult(string Text, bool HasUnreadContent = false, bool IsJson = false)
{
    public const string NotEditable = "not-editable";

    /// <summary>Gets why the text cannot be put back: it would displace the content that was not read.</summary>
    public string? ReadOnlyReason => HasUnreadContent ? NotEditable : null;

    /// <summary>Gives a result as the JSON that the client sends. A result that is only a string is given without JSON's escapes.</summary>
    /// <param name="result">What the function returned.</param>
    /// <param name="json">How the client writes JSON. The default is the way of every chat client.</param>
    public static ToolResult Of(object? result, JsonSerializerOptions? json = null) => result switch
    {
        null or JsonElement { ValueKind: JsonValueKind.Undefined or JsonValueKind.Null } => new(""),
        string text => new(text),

        // A deferred query would run again for every reader, and some can run only once.
        IEnumerator or IQueryable => new("", HasUnreadContent: true),
        AIContent content => Of(new[] { content }),
        IEnumerable<AIContent> contents =>
            new(string.Join('\n', contents.OfType<TextContent>()), contents.Any(content => content is not TextContent)),

        // The client may have its own way to send what cannot be written here.
        _ => MessageText.ToJson(result, json ?? AIJsonUtilities.DefaultOptions) is { } element
            ? new(element.ToString(), IsJson: element.ValueKind != JsonValueKind.String)
            : new("", HasUnreadContent: true),
    };

    /// <summary>Gives the result to send in place of this one. It is a string, since a client would indent any other value again.</summary>
    /// <exception cref="JsonException">This result is JSON, and the new text is not.</exception>
    public string ReplaceWith(string text)
    {
        if (IsJson)
        {
            JsonDocument.Parse(text, new() { MaxDepth = int.MaxValue }).Dispose();
        }

        return text;
    }
}
