using Vista.Yarp.Answers;
using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>Gemini's Interactions API, with steps, or with the turns and outputs of its first revision.</summary>
internal sealed class GeminiInteractionsFormat : IWireFormat
{
    private const string Ending = "/interactions";

    // Many other services have a path with this ending, so it must follow Google's version or location.
    public Generation? Match(ReadOnlySpan<char> path)
    {
        var owner = path.EndsWith(Ending) ? path[..^Ending.Length] : default;
        var isVertex = owner.Contains("/locations/", StringComparison.Ordinal);
        return isVertex || owner[(owner.LastIndexOf('/') + 1)..].StartsWith("v1")
            ? new(this, isVertex ? Vertex.Provider : GeminiFormat.Provider, Generation.GenerateContent)
            : null;
    }

    public void ReadRequestField(ref JsonCursor json, Prompt prompt)
    {
        if (json.Is("system_instruction"u8))
        {
            prompt.Add(in json);
            prompt.EndInstructions();
        }
        else if (json.Is("input"u8))
        {
            ReadInput(ref json, prompt);
        }
        else if (json.Is("previous_interaction_id"u8) || json.Is("cached_content"u8))
        {
            prompt.AddKeptHistory(in json);
        }
        else if (json.Is("agent"u8) && json.IsFilled)
        {
            // An agent gathers its own sources, and its answer need not show that it did.
            prompt.Model ??= json.Label;
            prompt.AddUnread();
            prompt.EndMessage(MessageRole.Tool, PromptPlace.Attachments);
        }
    }

    public void ReadAnswer(ref JsonCursor json, AnswerDraft answer) => InteractionAnswers.Read(ref json, answer);

    // Content that stands in the list by itself is the user's, and makes one message with its neighbours.
    private static void ReadInput(ref JsonCursor json, Prompt prompt)
    {
        for (var items = json.Items(); json.Next(ref items);)
        {
            if (RoleOfStep(in json) is not { } role)
            {
                ReadContent(ref json, prompt);
                continue;
            }

            prompt.EndMessage(MessageRole.User);
            for (var fields = json.Fields(); json.Next(ref fields, "content"u8);)
            {
                for (var contents = json.Items(); json.Next(ref contents);)
                {
                    ReadContent(ref json, prompt);
                }
            }

            prompt.EndMessage(role);
        }

        prompt.EndMessage(MessageRole.User);
    }

    private static MessageRole? RoleOfStep(in JsonCursor json) => json.Peek("type"u8) switch
    {
        var type when type.SequenceEqual("user_input"u8) => MessageRole.User,
        var type when type.SequenceEqual("model_output"u8) => MessageRole.Assistant,
        [] when json.Peek("role"u8) is [_, ..] role => ChatMessages.RoleOf(role),
        _ => null,
    };

    private static void ReadContent(ref JsonCursor json, Prompt prompt)
    {
        var type = json.Peek("type"u8);
        if (!type.EndsWith("_result"u8))
        {
            ChatMessages.ReadText(ref json, prompt);
            return;
        }

        // The results of Google's searches and fetches name their sources, but do not hold them.
        var start = prompt.Count;
        var holdsItsText = type.StartsWith("function"u8) || type.StartsWith("mcp"u8) || type.StartsWith("code"u8);
        CallFields call = default;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (!call.TryRead(ref json) && json.Is("result"u8))
            {
                ReadResult(ref json, prompt);
            }
        }

        if (!holdsItsText)
        {
            prompt.DropFrom(start, isUnread: true);
        }

        prompt.MarkAsToolResultFrom(start, call);
        prompt.MarkFrom(start, type.StartsWith("function"u8) ? PartTraits.None : PartTraits.ServerTool);
    }

    // A result is a list of content, or any JSON.
    private static void ReadResult(ref JsonCursor json, Prompt prompt)
    {
        var first = json;
        var items = first.Items();
        if (!json.IsObject && first.Next(ref items) && IsContentType(first.Peek("type"u8)))
        {
            ChatMessages.ReadText(ref json, prompt);
        }
        else
        {
            prompt.AddToolResult(ref json);
        }
    }

    private static bool IsContentType(ReadOnlySpan<byte> type) => ChatMessages.IsTextType(type) || type.SequenceEqual("image"u8)
        || type.SequenceEqual("audio"u8) || type.SequenceEqual("video"u8) || type.SequenceEqual("document"u8);
}
