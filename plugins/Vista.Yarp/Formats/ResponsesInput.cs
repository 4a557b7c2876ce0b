using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>What a request to OpenAI's Responses API gives the model.</summary>
internal static class ResponsesInput
{
    public static void ReadField(ref JsonCursor json, Prompt prompt)
    {
        if (json.Is("instructions"u8))
        {
            prompt.Add(in json);
            prompt.EndInstructions();
        }
        else if (json.Is("input"u8))
        {
            for (var items = json.Items(); json.Next(ref items);)
            {
                ReadItem(ref json, prompt);
            }
        }
        else if (json.Is("prompt"u8))
        {
            ReadTemplate(ref json, prompt);
        }
        else if (json.Is("previous_response_id"u8) || json.Is("conversation"u8))
        {
            prompt.AddKeptHistory(in json);
        }
    }

    // A template with variables is taken for instructions about them. One without may hold the material itself.
    private static void ReadTemplate(ref JsonCursor json, Prompt prompt)
    {
        var start = prompt.Count;
        var template = json;
        for (var fields = json.Fields(); json.Next(ref fields, "variables"u8);)
        {
            TemplateVariables.Read(ref json, prompt);
        }

        if (prompt.Count == start)
        {
            prompt.AddKeptHistory(in template);
        }
    }

    private static void ReadItem(ref JsonCursor json, Prompt prompt)
    {
        var start = prompt.Count;
        MessageRole? role = json.IsString ? MessageRole.User : null;
        var type = "message"u8;
        var hasId = false;
        CallFields call = default;
        JsonSlice kind = default;
        prompt.Add(in json);
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            hasId |= json.Is("id"u8);
            if (json.Is("role"u8))
            {
                role = ChatMessages.RoleOf(json.Keyword);
            }
            else if (json.Is("type"u8) && json.IsString)
            {
                type = json.Keyword;
                kind = json.Take();
            }
            else if (json.Is("content"u8) || json.Is("output"u8))
            {
                ChatMessages.ReadText(ref json, prompt);
            }
            else if (json.Is("result"u8))
            {
                prompt.Add(in json, isToolResult: true);
            }
            else
            {
                call.TryRead(ref json);
            }
        }

        // A reference to an item that the provider keeps may be an id alone.
        var isReference = type.SequenceEqual("item_reference"u8) || (hasId && role is null && type.SequenceEqual("message"u8));
        if (type.EndsWith("_output"u8) || type.SequenceEqual("mcp_call"u8))
        {
            role = MessageRole.Tool;
            prompt.MarkAsToolResultFrom(start, call);
            prompt.MarkFrom(start, type.SequenceEqual("mcp_call"u8) ? PartTraits.ServerTool : PartTraits.None);
        }
        else if (isReference || !type.SequenceEqual("message"u8))
        {
            prompt.DropFrom(start, isUnread: isReference || type.SequenceEqual("compaction"u8) || OpenAIResponsesFormat.IsServerTool(type));

            // A built-in tool, such as the shell, has no name but its type.
            ChatMessages.EndBlock(prompt, type, call.Name.IsEmpty ? call with { Name = kind } : call, isBreakpoint: false);
        }

        prompt.EndMessage(role ?? MessageRole.Assistant);
    }
}
