using System.Text.Json;
using System.Text.Unicode;
using Vista.Exchanges;
using Vista.Yarp.Formats;
using Vista.Yarp.Json;

namespace Vista.Yarp.Requests;

/// <summary>Finds the texts of a request in its decoded body.</summary>
internal static class PromptReader
{
    /// <summary>Gives the prompt, or why there is none.</summary>
    public static (Prompt? Prompt, string? Skip) Read(ReadOnlySpan<byte> body, IWireFormat format, int maxDepth)
    {
        if (!Utf8.IsValid(body))
        {
            return (null, Skips.Malformed);
        }

        var prompt = new Prompt();
        JsonCursor json = default;
        try
        {
            json = new JsonCursor(body, maxDepth);
            for (var fields = json.Fields(); json.Next(ref fields);)
            {
                ReadField(ref json, format, prompt);
            }

            json.End();
            return (prompt, prompt.IsOverfull ? Skips.TooLarge : prompt.Count == 0 ? Skips.NoText : null);
        }
        catch (JsonException)
        {
            return (null, json.Depth >= maxDepth - 1 ? Skips.TooDeep : Skips.Malformed);
        }
    }

    /// <summary>Makes the strings. A message that mixes a user's text with tool results becomes one message for each run.</summary>
    public static List<PromptMessage> ToMessages(ReadOnlySpan<byte> body, Prompt prompt)
    {
        var messages = new List<PromptMessage>();
        for (var texts = prompt.Texts; !texts.IsEmpty; texts = texts[messages[^1].Parts.Count..])
        {
            var count = 1;
            while (count < texts.Length && texts[count].Message == texts[0].Message && texts[count].Role == texts[0].Role)
            {
                count++;
            }

            var parts = new string[count];
            for (var index = 0; index < count; index++)
            {
                parts[index] = JsonString.Decode(texts[index].In(body));
            }

            messages.Add(new PromptMessage(texts[0].Role, parts));
        }

        return messages;
    }

    private static void ReadField(ref JsonCursor json, IWireFormat format, Prompt prompt)
    {
        if (json.Is("model"u8))
        {
            prompt.Model = json.Label;
        }
        else if (json.Is("stream"u8))
        {
            prompt.IsStreaming = json.Boolean;
        }
        else
        {
            format.ReadRequestField(ref json, prompt);
        }
    }
}
