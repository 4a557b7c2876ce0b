using Vista.Exchanges;
using Vista.Yarp.Answers;
using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>Google's Gemini API, and the same on Vertex AI. Requests may spell their fields in snake case.</summary>
internal sealed class GeminiFormat : IWireFormat
{
    public const string Provider = "gcp.gemini";

    public Generation? Match(ReadOnlySpan<char> path)
    {
        var isStreaming = path.EndsWith(":streamGenerateContent");
        if (!isStreaming && !path.EndsWith(":generateContent"))
        {
            return null;
        }

        var model = path[(path.LastIndexOf('/') + 1)..path.LastIndexOf(':')].ToString();
        var provider = path.Contains("/publishers/", StringComparison.Ordinal) ? Vertex.Provider : Provider;
        return new(this, provider, Generation.GenerateContent) { Model = model, IsStreaming = isStreaming, IsSettledByPath = true };
    }

    public void ReadRequestField(ref JsonCursor json, Prompt prompt)
    {
        if (json.Is("systemInstruction"u8) || json.Is("system_instruction"u8))
        {
            ReadContent(ref json, prompt);
            prompt.EndInstructions();
        }
        else if (json.Is("contents"u8))
        {
            for (var contents = json.Items(); json.Next(ref contents);)
            {
                prompt.EndMessage(ReadContent(ref json, prompt));
            }
        }
        else if (json.Is("cachedContent"u8) || json.Is("cached_content"u8))
        {
            prompt.AddKeptHistory(in json);
        }
    }

    public void ReadAnswer(ref JsonCursor json, AnswerDraft answer)
    {
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("candidates"u8))
            {
                var position = 0;
                for (var candidates = json.Items(); json.Next(ref candidates); position++)
                {
                    ReadCandidate(ref json, answer, position);
                }
            }
            else if (json.Is("promptFeedback"u8))
            {
                for (var feedback = json.Fields(); json.Next(ref feedback, "blockReason"u8);)
                {
                    answer.Note(json.IsString ? AnswerKind.Refusal : AnswerKind.Text);
                    answer.Finish(json.Label);
                }
            }
            else if (json.Is("usageMetadata"u8))
            {
                GeminiUsage.Read(ref json, answer.Usage);
            }
            else
            {
                answer.ReadCommonField(in json, id: "responseId"u8, model: "modelVersion"u8);
            }
        }
    }

    private static MessageRole ReadContent(ref JsonCursor json, Prompt prompt)
    {
        var role = MessageRole.User;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("role"u8) && !json.Escaped.IsEmpty)
            {
                role = ChatMessages.RoleOf(json.Keyword);
            }
            else if (json.Is("parts"u8))
            {
                for (var parts = json.Items(); json.Next(ref parts);)
                {
                    ReadPart(ref json, prompt);
                }
            }
        }

        return role;
    }

    private static void ReadPart(ref JsonCursor json, Prompt prompt)
    {
        var start = prompt.Count;
        var isThought = false;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            isThought |= json.Is("thought"u8) && json.Boolean == true;
            if (json.Is("text"u8))
            {
                prompt.Add(in json);
            }
            else if (json.IsObject && (json.Is("functionCall"u8) || json.Is("function_call"u8)))
            {
                prompt.AddCall(CallFields.Read(ref json));
            }
            else if (json.IsObject && (json.Is("functionResponse"u8) || json.Is("function_response"u8)))
            {
                var first = prompt.Count;
                prompt.MarkAsToolResultFrom(first, ReadResult(ref json, prompt));
            }
            else if (json.IsObject && (json.Is("codeExecutionResult"u8) || json.Is("code_execution_result"u8)))
            {
                ReadResult(ref json, prompt);
                prompt.MarkFrom(start, PartTraits.ServerTool);
            }
            else if (IsUnread(in json))
            {
                prompt.AddUnread();
            }
        }

        if (isThought)
        {
            prompt.DropFrom(start, isUnread: false);
        }
    }

    private static bool IsUnread(in JsonCursor json) => json.IsObject
        && (json.Is("inlineData"u8) || json.Is("inline_data"u8) || json.Is("fileData"u8) || json.Is("file_data"u8)
            || json.Is("toolResponse"u8) || json.Is("tool_response"u8));

    private static CallFields ReadResult(ref JsonCursor json, Prompt prompt)
    {
        CallFields call = default;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("response"u8) || json.Is("output"u8))
            {
                prompt.AddToolResult(ref json);
            }
            else if (json.Is("parts"u8) && json.IsFilled)
            {
                // The parts of a result are always media.
                prompt.AddUnread(MessageRole.Tool);
            }
            else
            {
                call.TryRead(ref json);
            }
        }

        return call;
    }

    private static void ReadCandidate(ref JsonCursor json, AnswerDraft answer, long index)
    {
        var before = answer.Mark();
        string? reason = null;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            index = (json.Is("index"u8) ? json.Count : null) ?? index;
            reason = json.Is("finishReason"u8) ? json.Label : reason;
            if (json.Is("content"u8))
            {
                for (var content = json.Fields(); json.Next(ref content, "parts"u8);)
                {
                    AnswerParts.Read(ref json, answer);
                }
            }
            else if (json.Is("groundingMetadata"u8) || json.Is("urlContextMetadata"u8))
            {
                // A tool that was offered and not used leaves its metadata empty, or with a score alone.
                for (var metadata = json.Fields(); json.Next(ref metadata);)
                {
                    answer.UsedServerTool |= !json.IsObject && json.IsFilled;
                }
            }
        }

        answer.Finish(reason, index);
        if (index != 0)
        {
            answer.Rewind(before);
        }
    }
}
