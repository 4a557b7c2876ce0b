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
            var (title, _) = ReadContainer(ref json, prompt);
            prompt.EndDocument(start, title);
        }
        else if (json.Is("toolResult"u8))
        {
            var start = prompt.Count;
            prompt.MarkAsToolResultFrom(start, ReadContainer(ref json, prompt).Call);
        }
        else if (json.Is("toolUse"u8) && json.IsObject)
        {
            prompt.AddCall(CallFields.Read(ref json));
        }
        else if (RequestFields.IsCacheBreakpoint(in json))
        {
            prompt.EndCachedPrefix();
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

    /// <summary>Reads a block that holds others, and gives its title and the call that it answers.</summary>
    private static (Range Title, CallFields Call) ReadContainer(ref JsonCursor json, Prompt prompt)
    {
        var (start, isCited) = (prompt.Count, false);
        Range title = default;
        CallFields call = default;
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
            else if (!call.TryRead(ref json))
            {
                isCited |= json.Is("citations"u8) && json.PeekIsTrue("enabled"u8);
            }
        }

        prompt.MarkFrom(start, isCited ? PartTraits.Cited : PartTraits.None);
        return (title, call);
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

        if (isSource)
        {
            prompt.MarkAsToolResultFrom(start);
            prompt.MarkFrom(start, PartTraits.Guarded);
        }
    }

    private static bool HoldsNoSource(in JsonCursor json) =>
        json.Is("reasoningContent"u8) || json.Is("toolAddition"u8) || json.Is("toolRemoval"u8) || json.Is("type"u8);
}
