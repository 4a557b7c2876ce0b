using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>The content blocks of a request to Anthropic. A document's source is read as a block too.</summary>
internal static class AnthropicBlocks
{
    public static void Read(ref JsonCursor json, Prompt prompt)
    {
        for (var blocks = json.Items(); json.Next(ref blocks);)
        {
            prompt.Add(in json);
            if (json.IsObject && json.Depth < Prompt.DeepestBlock)
            {
                ReadBlock(ref json, prompt);
            }
            else if (json.IsObject)
            {
                prompt.AddUnread();
            }
        }
    }

    private static void ReadBlock(ref JsonCursor json, Prompt prompt)
    {
        var start = prompt.Count;
        var type = "text"u8;
        Range title = default;
        CallFields call = default;
        var (isCited, isBreakpoint) = (false, false);
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("type"u8))
            {
                type = json.Keyword;
            }
            else if (json.Is("text"u8) || json.Is("data"u8))
            {
                prompt.Add(in json);
            }
            else if (json.Is("content"u8) || (json.Is("source"u8) && json.IsObject))
            {
                Read(ref json, prompt);
            }
            else if (json.Is("title"u8))
            {
                title = json.Range;
            }
            else if (json.Is("context"u8) || json.Is("stdout"u8) || json.Is("stderr"u8))
            {
                prompt.Add(in json, isToolResult: true);
            }
            else if (!call.TryRead(ref json))
            {
                isCited |= json.Is("citations"u8) && json.PeekIsTrue("enabled"u8);
                isBreakpoint |= RequestFields.IsCacheBreakpoint(in json);
            }
        }

        if (type.SequenceEqual("document"u8) || type.SequenceEqual("search_result"u8))
        {
            prompt.EndDocument(start, title);
            prompt.MarkFrom(start, isCited ? PartTraits.Cited : PartTraits.None);
        }
        else if (type.EndsWith("tool_result"u8))
        {
            prompt.MarkAsToolResultFrom(start, call);
            prompt.MarkFrom(start, type.SequenceEqual("tool_result"u8) ? PartTraits.None : PartTraits.ServerTool);
        }
        else if (IsMaterial(type))
        {
            prompt.MarkAsToolResultFrom(start);
        }
        else if (!type.SequenceEqual("text"u8))
        {
            prompt.DropFrom(start, isUnread: !ChatMessages.HoldsNoSource(type));
        }

        ChatMessages.EndBlock(prompt, type, in call, isBreakpoint);
    }

    private static bool IsMaterial(ReadOnlySpan<byte> type) =>
        type.SequenceEqual("content"u8) || type.SequenceEqual("web_fetch_result"u8)
        || type.SequenceEqual("code_execution_result"u8) || type.SequenceEqual("bash_code_execution_result"u8);
}
