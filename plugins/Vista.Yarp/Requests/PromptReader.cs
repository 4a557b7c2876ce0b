using System.Text.Json;
using System.Text.Unicode;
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
            prompt.End();
            return (prompt, prompt.IsOverfull ? Skips.TooLarge : prompt.HasText ? null : Skips.NoText);
        }
        catch (JsonException)
        {
            return (null, json.Depth >= maxDepth - 1 ? Skips.TooDeep : Skips.Malformed);
        }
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
        else if (!RequestFields.TryRead(ref json, prompt.Facts))
        {
            format.ReadRequestField(ref json, prompt);
        }
    }
}
