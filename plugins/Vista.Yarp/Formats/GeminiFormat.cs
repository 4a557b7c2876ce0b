using Vista.Exchanges;
using Vista.Yarp.Answers;
using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>Google's Gemini API, and the same on Vertex AI. Requests may spell their fields in snake case.</summary>
internal sealed class GeminiFormat : IWireFormat
{
    public Generation? Match(ReadOnlySpan<char> path)
    {
        var isStreaming = path.EndsWith(":streamGenerateContent");
        if (!isStreaming && !path.EndsWith(":generateContent"))
        {
            return null;
        }

        var model = path[(path.LastIndexOf('/') + 1)..path.LastIndexOf(':')].ToString();
        var provider = path.Contains("/publishers/", StringComparison.Ordinal) ? "gcp.vertex_ai" : "gcp.gemini";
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
                ReadUsage(ref json, answer.Usage);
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
            else if (json.Is("functionResponse"u8) || json.Is("function_response"u8))
            {
                for (var result = json.Fields(); json.Next(ref result, "response"u8);)
                {
                    prompt.AddToolResult(ref json);
                }
            }
        }

        prompt.KeepFrom(start, !isThought);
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
        }

        answer.Finish(reason, index);
        if (index != 0)
        {
            answer.Rewind(before);
        }
    }

    // Thinking is billed as output, and the other providers count it there.
    private static void ReadUsage(ref JsonCursor json, TokenUsage usage)
    {
        long? output = null;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            usage.Input = json.Is("promptTokenCount"u8) ? json.Count : usage.Input;
            usage.CacheRead = json.Is("cachedContentTokenCount"u8) ? json.Count : usage.CacheRead;
            if (json.Is("candidatesTokenCount"u8) || json.Is("thoughtsTokenCount"u8))
            {
                output = (output ?? 0) + (json.Count ?? 0);
            }
        }

        usage.Output = output ?? usage.Output;
    }
}
