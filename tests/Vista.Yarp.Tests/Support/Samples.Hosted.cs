namespace Vista.Yarp.Tests.Support;

/// <summary>The conversation with Claude on other clouds, with Cohere, and as one of Gemini's interactions.</summary>
internal static partial class Samples
{
    private const string VertexModel = "/v1/projects/p/locations/l/publishers/anthropic/models/m1";
    private const string CohereUsage = """
        "usage":{"billed_units":{"input_tokens":3,"output_tokens":6},"tokens":{"input_tokens":11,"output_tokens":7},"cached_tokens":4}
        """;

    public static Sample VertexClaude => Anthropic with
    {
        Path = $"{VertexModel}:rawPredict",
        StreamPath = $"{VertexModel}:streamRawPredict",
        Request = HostedClaudeRequest,
    };

    public static Sample BedrockInvoke => Anthropic with
    {
        Path = "/model/m1/invoke",
        StreamPath = "/model/m1/invoke-with-response-stream",
        Request = HostedClaudeRequest.Replace("\"stream\":STREAM,", ""),
        Stream =
        [
            .. Encoding.UTF8.GetString(Anthropic.Stream).Split('\n').Where(line => line.StartsWith("data: ", StringComparison.Ordinal))
                .Select(line => Convert.ToBase64String(Encoding.UTF8.GetBytes(line["data: ".Length..])))
                .SelectMany(bytes => Frame(System.Text.Json.JsonSerializer.Serialize(new { bytes, p = "abc" }))),
        ],
    };

    public static Sample Cohere => new(
        "/v2/chat",
        OpenAIChat.Request,
        CohereAnswer($$""" "content":[{"type":"thinking","thinking":"Hm"},{"type":"text","text":"{{Head}}{{Tail}}"}]""", "COMPLETE"),
        Events(
            """{"type":"message-start","id":"a1","delta":{"message":{"role":"assistant","content":[],"tool_calls":[]}}}""",
            """{"type":"content-delta","index":0,"delta":{"message":{"content":{"thinking":"Hm"}}}}""",
            """{"type":"content-start","index":1,"delta":{"message":{"content":{"type":"text","text":""}}}}""",
            $$"""{"type":"content-delta","index":1,"delta":{"message":{"content":{"text":"{{Head}}"} } } }""",
            """{"type":"citation-start","index":0,"delta":{"message":{"citations":{"text":"no"}}}}""",
            $$"""{"type":"content-delta","index":1,"delta":{"message":{"content":{"text":"{{Tail}}"} } } }""",
            $$"""{"type":"message-end","delta":{"finish_reason":"COMPLETE",{{CohereUsage}} } }"""),
        CohereAnswer(""" "tool_plan":"Look it up","tool_calls":[{"id":"c1","function":{"name":"weather"}}]""", "TOOL_CALL"));

    public static Sample Interactions => new(
        "/v1beta/interactions",
        $$"""{"model":"m1","stream":STREAM,"input":"{{Question}}","system_instruction":"{{Instructions}}"}""",
        Interaction($$"""{"type":"thought"},{"type":"model_output","content":[{"type":"text","text":"{{Head}}{{Tail}}"}]}""", "completed"),
        Events(
            """{"interaction":{"id":"a1","status":"in_progress","model":"m2"},"event_type":"interaction.created"}""",
            """{"interaction_id":"a1","status":"in_progress","event_type":"interaction.status_update"}""",
            """{"index":0,"delta":{"type":"thought_summary","content":{"type":"text","text":"Hm"}},"event_type":"step.delta"}""",
            $$"""{"index":1,"step":{"type":"model_output","content":[{"type":"text","text":"{{Head}}"}]},"event_type":"step.start"}""",
            $$"""{"index":1,"delta":{"text":"{{Tail}}","type":"text"},"event_type":"step.delta"}""",
            $$"""{"interaction":{{Interaction("", "completed")}},"event_type":"interaction.completed"}""",
            "[DONE]"),
        Interaction("""{"type":"function_call","id":"c1","name":"weather","arguments":{"city":"Oslo"}}""", "requires_action"));

    private static string HostedClaudeRequest => Anthropic.Request.Replace("\"model\":\"m1\"", "\"anthropic_version\":\"v\"");

    private static string CohereAnswer(string message, string reason) =>
        $$"""{"id":"a1","message":{"role":"assistant",{{message}} },"finish_reason":"{{reason}}",{{CohereUsage}} }""";

    private static string Interaction(string steps, string status) =>
        $$"""{"id":"a1","model":"m2","status":"{{status}}","steps":[{{steps}}],"usage":{"total_input_tokens":11,"""
        + """ "total_cached_tokens":4,"total_output_tokens":5,"total_thought_tokens":2}}""";
}
