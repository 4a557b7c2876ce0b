using System.Text;
using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>The list of <c>{"role","content"}</c> objects that most APIs have copied from OpenAI.</summary>
internal static class ChatMessages
{
    public delegate void ContentReader(ref JsonCursor json, Prompt prompt);

    /// <summary>Reads a top-level field if it has the messages, or the documents that come with them.</summary>
    public static void ReadRequestField(ref JsonCursor json, Prompt prompt)
    {
        if (json.Is("messages"u8))
        {
            Read(ref json, prompt, ReadText);
        }
        else if (json.Is("documents"u8))
        {
            AttachedDocuments.ReadList(ref json, prompt);
        }
    }

    public static void Read(ref JsonCursor json, Prompt prompt, ContentReader readContent)
    {
        for (var messages = json.Items(); json.Next(ref messages);)
        {
            var (start, role, isBreakpoint) = (prompt.Count, MessageRole.Assistant, false);
            CallFields answered = default;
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
                else if ((json.Is("images"u8) || json.Is("audio"u8)) && json.IsFilled)
                {
                    prompt.AddUnread();
                }
                else if (json.Is("tool_calls"u8) || json.Is("function_call"u8))
                {
                    for (var calls = json.Items(); json.Next(ref calls);)
                    {
                        prompt.AddCall(CallFields.Read(ref json));
                    }
                }
                else if (!answered.TryRead(ref json))
                {
                    isBreakpoint |= RequestFields.IsCacheBreakpoint(in json);
                }
            }

            if (role == MessageRole.Tool)
            {
                prompt.MarkAsToolResultFrom(start, answered);
            }

            EndBlock(prompt, type: default, call: default, isBreakpoint);
            prompt.EndMessage(role);
        }
    }

    /// <summary>Reads a string, or the text parts and documents of a list. Other parts are noted as unread.</summary>
    public static void ReadText(ref JsonCursor json, Prompt prompt)
    {
        for (var parts = json.Items(); json.Next(ref parts);)
        {
            prompt.Add(in json);
            if (json.IsObject)
            {
                ReadPart(ref json, prompt);
            }
        }
    }

    /// <summary>Tells the types of block that an answer cannot rest on: the model's thinking, its calls, and notes about tools.</summary>
    public static bool HoldsNoSource(ReadOnlySpan<byte> type) =>
        type.EndsWith("thinking"u8) || type.StartsWith("reasoning"u8) || type.SequenceEqual("thought"u8) || type.SequenceEqual("refusal"u8)
        || IsCallType(type) || type.EndsWith("_error"u8) || type.SequenceEqual("fallback"u8)
        || type.SequenceEqual("mcp_tool_listing"u8) || (type.StartsWith("tool_"u8) && !type.SequenceEqual("tool_result"u8));

    /// <summary>Adds the call that a block turned out to be, if it is one, and then its cache breakpoint, if it has one.</summary>
    public static void EndBlock(Prompt prompt, ReadOnlySpan<byte> type, in CallFields call, bool isBreakpoint)
    {
        if (IsCallType(type) && !call.Name.IsEmpty)
        {
            prompt.AddCall(in call);
        }

        if (isBreakpoint)
        {
            prompt.EndCachedPrefix();
        }
    }

    public static bool IsCallType(ReadOnlySpan<byte> type) => type.EndsWith("tool_use"u8) || type.EndsWith("_call"u8);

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

    private static void ReadPart(ref JsonCursor json, Prompt prompt)
    {
        var start = prompt.Count;
        ReadOnlySpan<byte> type = default;
        var (hasText, hasDocument, isBreakpoint) = (false, false, false);
        CallFields call = default;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("text"u8) || json.Is("stdout"u8) || json.Is("stderr"u8))
            {
                hasText = true;
                prompt.Add(in json, isToolResult: !json.Is("text"u8));
            }
            else if (json.Is("type"u8))
            {
                type = json.Keyword;
            }
            else if (json.Is("document"u8) && json.IsObject)
            {
                hasDocument = true;
                AttachedDocuments.Read(ref json, prompt, isResult: true);
            }
            else if (!call.TryRead(ref json))
            {
                isBreakpoint |= RequestFields.IsCacheBreakpoint(in json);
            }
        }

        if (!(type.IsEmpty ? hasText : IsTextType(type) || (hasDocument && type.SequenceEqual("document"u8))))
        {
            prompt.DropFrom(start, isUnread: !HoldsNoSource(type));
        }

        EndBlock(prompt, type, in call, isBreakpoint);
    }
}
