using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text.Json;

namespace Vista.Yarp.Tests.Support;

/// <summary>The same short conversation in every API.</summary>
internal static partial class Samples
{
    public const string ChatPath = "/v1/chat/completions";
    public const string Instructions = "You are a helpful assistant for the staff of a small museum in the city.";
    public const string Question =
        "Please tell me about the history of the old harbour and the ships that sailed from the town in the winter.";
    public const string Reply = "Café ☕ \"open\" {daily} 🙂";

    private const string Head = "Café ☕ \\\"op";
    private const string Tail = "en\\\" {daily} \\ud83d\\ude42";

    public static Sample OpenAIChat { get; } = new(
        ChatPath,
        $$"""{"model":"m1","stream":STREAM,"messages":[{"role":"system","content":"{{Instructions}}"},"""
            + $$"""{"role":"user","content":"{{Question}}"}]}""",
        Completion(
            "chat.completion",
            $$"""{"index":0,"message":{"role":"assistant","content":"{{Head}}{{Tail}}"},"finish_reason":"stop"}""", Usage),
        Events(
            Chunk($$"""{"index":0,"delta":{"role":"assistant","content":"{{Head}}"},"finish_reason":null}"""),
            Chunk($$"""{"index":0,"delta":{"content":"{{Tail}}"},"finish_reason":"stop"}"""),
            Completion("chat.completion.chunk", "", Usage),
            "[DONE]"),
        Completion(
            "chat.completion",
            """
            {"index":0,"finish_reason":"tool_calls","message":{"role":"assistant","content":null,
             "tool_calls":[{"id":"c1","type":"function","function":{"name":"weather","arguments":"{\"city\":\"Oslo\"}"}}]}}
            """,
            Usage));

    public static Sample OpenAICompletions { get; } = new(
        "/v1/completions",
        $$"""{"model":"m1","stream":STREAM,"prompt":["{{Question}}"]}""",
        Completion("text_completion", $$"""{"index":0,"text":"{{Head}}{{Tail}}","finish_reason":"stop"}""", Usage),
        Events(Chunk($$"""{"text":"{{Head}}"}"""), Completion("", $$"""{"text":"{{Tail}}","finish_reason":"stop"}""", Usage), "[DONE]"),
        OpenAIChat.ToolCall);

    public static Sample OpenAIResponses { get; } = new(
        "/v1/responses",
        $$"""{"model":"m1","stream":STREAM,"input":[{"role":"user","content":[{"type":"input_text","text":"{{Question}}"}]}],"""
            + $$""" "instructions":"{{Instructions}}"}""",
        Response(ResponseMessage),
        Events(
            """{"type":"response.created","response":{"id":"a1","model":"m2","status":"in_progress","output":[],"error":null}}""",
            """{"type":"response.reasoning_summary_text.delta","delta":"Thinking"}""",
            $$"""{"type":"response.output_text.delta","delta":"{{Head}}"}""",
            $$"""{"delta":"{{Tail}}","type":"response.output_text.delta"}""",
            $$"""{"type":"response.output_item.done","item":{{ResponseMessage}}}""",
            $$"""{"type":"response.completed","response":{{Response(ResponseMessage)}}}"""),
        Response("""{"type":"function_call","id":"f1","call_id":"c1","name":"weather","arguments":"{\"city\":\"Oslo\"}"}"""));

    public static Sample Anthropic { get; } = new(
        "/v1/messages",
        $$"""{"model":"m1","stream":STREAM,"messages":[{"role":"user","content":"{{Question}}"}],"""
            + $$""" "system":[{"type":"text","text":"{{Instructions}}"}]}""",
        Message($$"""{"type":"thinking","thinking":"Hm","signature":"s"},{"type":"text","text":"{{Head}}{{Tail}}"}""", "\"end_turn\""),
        Events(
            $$"""{"type":"message_start","message":{{Message("", "null").Replace(":7", ":1")}}}""",
            """{"type":"content_block_start","index":0,"content_block":{"type":"text","text":""}}""",
            """{"type":"ping"}""",
            $$$"""{"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":"{{{Head}}}"}}""",
            $$$"""{"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":"{{{Tail}}}"}}""",
            """{"type":"content_block_stop","index":0}""",
            """{"type":"message_delta","delta":{"stop_reason":"end_turn"},"usage":{"input_tokens":null,"output_tokens":7}}""",
            """{"type":"message_stop"}"""),
        Message("""{"type":"tool_use","id":"c1","name":"weather","input":{"city":"Oslo"}}""", "\"tool_use\""));

    public static Sample Gemini { get; } = new(
        "/v1beta/models/m1:generateContent",
        $$"""{"contents":[{"parts":[{"text":"{{Question}}"}]}],"systemInstruction":{"parts":[{"text":"{{Instructions}}"}]} }""",
        Candidate($$"""{"text":"Hm","thought":true},{"text":"{{Head}}{{Tail}}"}""", "\"STOP\""),
        Events(GeminiChunks),
        Candidate("""{"functionCall":{"name":"weather","args":{"city":"Oslo"}}}""", "\"STOP\""))
    { StreamPath = "/v1beta/models/m1:streamGenerateContent?alt=sse" };

    public static Sample OllamaChat { get; } = new(
        "/api/chat",
        OpenAIChat.Request,
        Done($$"""  "message":{"role":"assistant","thinking":"Hm","content":"{{Head}}{{Tail}}"}"""),
        Lines(
            $$"""{"model":"m2","message":{"role":"assistant","content":"{{Head}}"},"done":false}""",
            Done($$"""  "message":{"role":"assistant","content":"{{Tail}}"}""")),
        Done("""  "message":{"role":"assistant","tool_calls":[{"function":{"name":"weather","arguments":{"city":"Oslo"}}}]}"""));

    public static Sample OllamaGenerate { get; } = new(
        "/api/generate",
        $$"""{"model":"m1","stream":STREAM,"prompt":"{{Question}}","system":"{{Instructions}}"}""",
        Done($"\"response\":\"{Head}{Tail}\""),
        Lines($$"""{"model":"m2","response":"{{Head}}","done":false}""", Done($"\"response\":\"{Tail}\"")),
        OllamaChat.ToolCall);

    public static Sample Bedrock { get; } = new(
        "/model/m1/converse",
        $$"""{"messages":[{"role":"user","content":[{"text":"{{Question}}"}]}],"system":[{"text":"{{Instructions}}"}]}""",
        Converse($$"""{"reasoningContent":{"reasoningText":{"text":"Hm"} } },{"text":"{{Head}}{{Tail}}"}""", "end_turn"),
        [
            .. Frame("""{"role":"assistant"}"""),
            .. Frame($$"""{"contentBlockIndex":0,"delta":{"text":"{{Head}}"},"p":"abcd"}"""),
            .. Frame($$"""{"contentBlockIndex":0,"delta":{"text":"{{Tail}}"},"p":"ab"}"""),
            .. Frame("""{"stopReason":"end_turn"}"""),
            .. Frame($"{{{BedrockUsage}}}"),
        ],
        Converse("""{"toolUse":{"toolUseId":"c1","name":"weather","input":{"city":"Oslo"}}}""", "tool_use"))
    { StreamPath = "/model/m1/converse-stream" };

    public static Dictionary<string, Sample> ByName { get; } = new()
    {
        [nameof(OpenAIChat)] = OpenAIChat,
        [nameof(OpenAICompletions)] = OpenAICompletions,
        [nameof(OpenAIResponses)] = OpenAIResponses,
        [nameof(Anthropic)] = Anthropic,
        [nameof(Gemini)] = Gemini,
        ["GeminiArray"] = Gemini with
        {
            StreamPath = "/v1beta/models/m1:streamGenerateContent",
            Stream = Encoding.UTF8.GetBytes($"[{string.Join(",\r\n", GeminiChunks)}]"),
        },
        [nameof(OllamaChat)] = OllamaChat,
        [nameof(OllamaGenerate)] = OllamaGenerate,
        [nameof(Bedrock)] = Bedrock,
        [nameof(BedrockInvoke)] = BedrockInvoke,
        [nameof(VertexClaude)] = VertexClaude,
        [nameof(Cohere)] = Cohere,
        [nameof(Interactions)] = Interactions,
    };

    public static TheoryData<string> Names => [.. ByName.Keys];

    /// <summary>Gets distinct words that take much room in a header.</summary>
    public static IEnumerable<string> LongWords =>
        Enumerable.Range(0, 300).Select(index => $"{new string('é', 12)}{(char)('a' + (index % 26))}{(char)('a' + (index / 26))}");

    private static string Usage =>
        """{"prompt_tokens":11,"completion_tokens":7,"total_tokens":18,"prompt_tokens_details":{"cached_tokens":4}}""";

    private static string BedrockUsage =>
        """ "usage":{"inputTokens":5,"outputTokens":7,"cacheReadInputTokens":4,"cacheWriteInputTokens":2}""";

    private static string ResponseMessage =>
        $$"""{"type":"message","id":"i1","role":"assistant","content":[{"type":"output_text","text":"{{Head}}{{Tail}}"}]}""";

    private static string[] GeminiChunks =>
        [Candidate($$"""{"text":"{{Head}}"}""", "null"), Candidate($$"""{"text":"{{Tail}}"}""", "\"STOP\"")];

    public static string Chat(string text, bool stream = false) =>
        JsonSerializer.Serialize(new { model = "m1", stream, messages = new[] { new { role = "user", content = text } } });

    public static string ChatAnswer(string text) =>
        Completion("", $$"""{"message":{"content":{{JsonSerializer.Serialize(text)}}},"finish_reason":"stop"}""", Usage);

    public static string Without(string text, IEnumerable<TextSpan> cuts) =>
        cuts.Reverse().Aggregate(text, (rest, cut) => rest.Remove(cut.Start, cut.Length));

    public static string Chunk(string choice) => Completion("chat.completion.chunk", choice, "null");

    /// <summary>Frames events, and names each after its type as Anthropic and OpenAI's Responses do.</summary>
    public static byte[] Events(params string[] events) => Encoding.UTF8.GetBytes(string.Concat(events.Select(data =>
        (data.StartsWith("{\"type\":\"", StringComparison.Ordinal) ? $"event: {data.Split('"')[3]}\n" : "") + $"data: {data}\n\n")));

    public static byte[] Frame(string payload)
    {
        var headers = "\u000b:event-type\u0007\0\u0005chunk\r:message-type\u0007\0\u0005event\u0001x\u0007\0\u0003{\"}"u8;
        byte[] frame = [.. new byte[12], .. headers, .. Encoding.UTF8.GetBytes(payload), .. new byte[4]];
        BinaryPrimitives.WriteInt32BigEndian(frame, frame.Length);
        BinaryPrimitives.WriteInt32BigEndian(frame.AsSpan(4), headers.Length);
        BinaryPrimitives.WriteUInt32BigEndian(frame.AsSpan(8), Crc32.HashToUInt32(frame.AsSpan(0, 8)));
        BinaryPrimitives.WriteUInt32BigEndian(frame.AsSpan(^4), Crc32.HashToUInt32(frame.AsSpan(..^4)));
        return frame;
    }

    private static byte[] Lines(params string[] lines) => Encoding.UTF8.GetBytes(string.Join('\n', lines) + '\n');

    private static string Completion(string kind, string choices, string usage) =>
        $$"""{"id":"a1","object":"{{kind}}","created":1,"model":"m2","choices":[{{choices}}],"usage":{{usage}}}""";

    private static string Response(string item) =>
        $$"""{"id":"a1","object":"response","created_at":1,"model":"m2","status":"completed","error":null,"output":[{{item}}],"""
        + """ "usage":{"input_tokens":11,"output_tokens":7,"total_tokens":18,"input_tokens_details":{"cached_tokens":4}}}""";

    private static string Message(string content, string reason) =>
        $$"""{"id":"a1","type":"message","role":"assistant","model":"m2","content":[{{content}}],"stop_reason":{{reason}},"""
        + """ "usage":{"input_tokens":5,"cache_read_input_tokens":4,"cache_creation_input_tokens":2,"output_tokens":7}}""";

    private static string Candidate(string parts, string reason) =>
        $$"""{"candidates":[{"content":{"role":"model","parts":[{{parts}}]},"finishReason":{{reason}}}],"modelVersion":"m2","""
        + """ "responseId":"a1","usageMetadata":{"promptTokenCount":11,"""
        + """ "cachedContentTokenCount":4,"candidatesTokenCount":5,"thoughtsTokenCount":2}}""";

    private static string Done(string content) =>
        $$"""{"model":"m2",{{content}},"done":true,"done_reason":"stop","prompt_eval_count":11,"eval_count":7}""";

    private static string Converse(string content, string reason) =>
        $$"""{"output":{"message":{"role":"assistant","content":[{{content}}]} },"stopReason":"{{reason}}",{{BedrockUsage}}}""";
}
