using Vista.Exchanges;

namespace Vista.Yarp.Answers;

/// <summary>What the providers' reasons for ending an answer mean.</summary>
internal static class FinishReasons
{
    /// <summary>Maps a reason. An answer that ran into its token limit is text: what it then misses is what a check should show.</summary>
    public static AnswerKind KindOf(string reason) => reason switch
    {
        "tool_calls" or "function_call" or "tool_use" or "pause_turn" or "malformed_tool_use" => AnswerKind.ToolCall,
        "MALFORMED_FUNCTION_CALL" or "UNEXPECTED_TOOL_CALL" or "TOO_MANY_TOOL_CALLS" => AnswerKind.ToolCall,
        "content_filter" or "refusal" or "content_filtered" or "guardrail_intervened" => AnswerKind.Refusal,
        "SAFETY" or "RECITATION" or "BLOCKLIST" or "PROHIBITED_CONTENT" or "SPII" or "IMAGE_SAFETY" or "LANGUAGE" => AnswerKind.Refusal,
        "IMAGE_PROHIBITED_CONTENT" or "IMAGE_RECITATION" => AnswerKind.Refusal,
        "error" or "MALFORMED_RESPONSE" or "MISSING_THOUGHT_SIGNATURE" or "malformed_model_output" => AnswerKind.Error,
        _ => AnswerKind.Text,
    };
}
