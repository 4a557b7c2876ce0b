using System.Text;
using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>The list of <c>{"role","content"}</c> objects that most APIs have copied from OpenAI.</summary>
internal static class ChatMessages
{
    public delegate void ContentReader(ref JsonCursor json, Prompt prompt);

    public static void Read(ref JsonCursor json, Prompt prompt, ContentReader readContent)
    {
        for (var messages = json.Items(); json.Next(ref messages);)
        {
            var role = MessageRole.Assistant;
            for (var fields = json.Fields(); json.Next(ref fields);)
            {
                if (json.Is("role"u8))
                {
                    role = RoleOf(json.Keyword);
                }
                else if (json.Is("content"u8))
                {
                    readContent(ref json, prompt);
                }
            }

            prompt.EndMessage(role);
        }
    }

    /// <summary>Reads a string, or the text parts of a list.</summary>
    public static void ReadText(ref JsonCursor json, Prompt prompt)
    {
        for (var parts = json.Items(); json.Next(ref parts);)
        {
            prompt.Add(in json);
            var start = prompt.Count;
            var isText = true;
            for (var fields = json.Fields(); json.Next(ref fields);)
            {
                if (json.Is("text"u8))
                {
                    prompt.Add(in json);
                }
                else if (json.Is("type"u8))
                {
                    isText = IsTextType(json.Keyword);
                }
            }

            prompt.KeepFrom(start, isText);
        }
    }

    public static bool IsTextType(ReadOnlySpan<byte> type) =>
        type.SequenceEqual("text"u8) || type.SequenceEqual("input_text"u8) || type.SequenceEqual("output_text"u8);

    /// <summary>Maps a role. One that is unknown counts as the model's, whose text is never changed.</summary>
    public static MessageRole RoleOf(ReadOnlySpan<byte> role) => role switch
    {
        _ when Ascii.EqualsIgnoreCase(role, "user"u8) => MessageRole.User,
        _ when Ascii.EqualsIgnoreCase(role, "system"u8) || Ascii.EqualsIgnoreCase(role, "developer"u8) => MessageRole.System,
        _ when Ascii.EqualsIgnoreCase(role, "tool"u8) || Ascii.EqualsIgnoreCase(role, "function"u8) => MessageRole.Tool,
        _ => MessageRole.Assistant,
    };
}
