using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>The content blocks of a Converse request. Each is an object whose one field names its kind, and so is a source.</summary>
internal static class BedrockBlocks
{
    public static void Read(ref JsonCursor json, Prompt prompt)
    {
        for (var blocks = json.Items(); json.Next(ref blocks);)
        {
            for (var fields = json.Fields(); json.Next(ref fields);)
            {
                ReadMember(ref json, prompt);
            }
        }
    }

    private static void ReadMember(ref JsonCursor json, Prompt prompt)
    {
        if (json.Is("text"u8) && json.IsString)
        {
            prompt.Add(in json);
        }
        else if (json.Depth >= Prompt.DeepestBlock)
        {
            prompt.AddUnread();
        }
        else if (json.Is("text"u8))
        {
            ReadGuardedText(ref json, prompt);
        }
        else if (json.Is("json"u8))
        {
            prompt.AddToolResult(ref json);
        }
        else if (json.Is("guardContent"u8) || json.Is("content"u8))
        {
            Read(ref json, prompt);
        }
        else if (json.Is("document"u8) || json.Is("searchResult"u8))
        {
            var start = prompt.Count;
            var title = ReadContainer(ref json, prompt);
            prompt.EndDocument(start, title);
        }
        else if (json.Is("toolResult"u8))
        {
            var start = prompt.Count;
            ReadContainer(ref json, prompt);
            prompt.MarkAsToolResultFrom(start);
        }
        else if (json.Is("citationsContent"u8))
        {
            ReadContainer(ref json, prompt);
        }
        else if (!HoldsNoSource(in json) && json.IsFilled)
        {
            prompt.AddUnread();
        }
    }

    /// <summary>Reads a block that holds others, and gives its title.</summary>
    private static Range ReadContainer(ref JsonCursor json, Prompt prompt)
    {
        Range title = default;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("content"u8) || json.Is("source"u8))
            {
                Read(ref json, prompt);
            }
            else if (json.Is("name"u8) || json.Is("title"u8))
            {
                title = json.Range;
            }
            else if (json.Is("context"u8))
            {
                prompt.Add(in json, isToolResult: true);
            }
        }

        return title;
    }

    // A guardrail compares the answer with a grounding source, so that must arrive as it was.
    private static void ReadGuardedText(ref JsonCursor json, Prompt prompt)
    {
        var start = prompt.Count;
        var isSource = false;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("text"u8))
            {
                prompt.Add(in json);
            }

            for (var qualifiers = json.Is("qualifiers"u8) ? json.Items() : JsonScope.Empty; json.Next(ref qualifiers);)
            {
                isSource |= json.Keyword.SequenceEqual("grounding_source"u8);
            }
        }

        prompt.MarkAsToolResultFrom(isSource ? start : prompt.Count);
    }

    private static bool HoldsNoSource(in JsonCursor json) => json.Is("cachePoint"u8) || json.Is("toolUse"u8)
        || json.Is("reasoningContent"u8) || json.Is("toolAddition"u8) || json.Is("toolRemoval"u8) || json.Is("type"u8);
}
