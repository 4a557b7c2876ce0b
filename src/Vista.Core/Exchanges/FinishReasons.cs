namespace Vista.Exchanges;

/// <summary>What the providers' reasons for ending an answer mean, for every host.</summary>
internal static class FinishReasons
{
    /// <summary>Gives what a host took for text the kind that its first choice's reason names.</summary>
    public static ExchangeAnswer Apply(ExchangeAnswer answer)
    {
        if (answer is not { Kind: AnswerKind.Text, FinishReasons: [{ } first, ..] })
        {
            return answer;
        }

        var reason = first.ToLowerInvariant();
        var kind = KindOf(reason);

        // No text is an empty answer only if the model chose to stop. Null is text that the host did not collect.
        if (kind == AnswerKind.Text && answer.Text is { } text && string.IsNullOrWhiteSpace(text) && !IsModelsOwnEnd(reason))
        {
            kind = AnswerKind.Cut;
        }

        return kind == AnswerKind.Text
            ? answer
            : answer with { Kind = kind, ErrorType = answer.ErrorType ?? (kind == AnswerKind.Error ? "provider_error" : null) };
    }

    private static bool IsModelsOwnEnd(string reason) => reason is "stop" or "end_turn" or "stop_sequence" or "complete" or "completed";

    // An answer that ran into its token limit is text: what it then misses is what a check should show.
    private static AnswerKind KindOf(string reason) => reason switch
    {
        "tool_calls" or "function_call" or "tool_use" or "pause_turn" or "malformed_tool_use" => AnswerKind.ToolCall,
        "malformed_function_call" or "unexpected_tool_call" or "too_many_tool_calls" => AnswerKind.ToolCall,
        "tool_call" or "requires_action" => AnswerKind.ToolCall,
        "compaction" or "continuation" or "requires_continuation" => AnswerKind.Cut,
        "cancelled" or "abort" or "timeout" or "insufficient_system_resource" => AnswerKind.Cut,
        "content_filter" or "refusal" or "content_filtered" or "guardrail_intervened" => AnswerKind.Refusal,
        "safety" or "recitation" or "blocklist" or "prohibited_content" or "spii" or "language" => AnswerKind.Refusal,
        "image_safety" or "image_prohibited_content" or "image_recitation" or "model_armor" => AnswerKind.Refusal,
        "error" or "failed" or "malformed_response" or "missing_thought_signature" or "malformed_model_output" => AnswerKind.Error,
        _ => AnswerKind.Text,
    };
}
