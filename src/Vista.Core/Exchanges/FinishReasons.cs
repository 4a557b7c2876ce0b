namespace Vista.Exchanges;

/// <summary>What the providers' reasons for ending an answer mean, for every host.</summary>
internal static class FinishReasons
{
    /// <summary>Gives what a host took for text the kind that its first choice's reason names.</summary>
    public static ExchangeAnswer Apply(ExchangeAnswer answer) =>
        answer is { Kind: AnswerKind.Text, FinishReasons: [{ } reason, ..] } && KindOf(reason) is not AnswerKind.Text and var kind
            ? answer with { Kind = kind, ErrorType = answer.ErrorType ?? (kind == AnswerKind.Error ? "provider_error" : null) }
            : answer;

    // An answer that ran into its token limit is text: what it then misses is what a check should show.
    private static AnswerKind KindOf(string reason) => reason.ToLowerInvariant() switch
    {
        "tool_calls" or "function_call" or "tool_use" or "pause_turn" or "malformed_tool_use" => AnswerKind.ToolCall,
        "malformed_function_call" or "unexpected_tool_call" or "too_many_tool_calls" => AnswerKind.ToolCall,
        "content_filter" or "refusal" or "content_filtered" or "guardrail_intervened" => AnswerKind.Refusal,
        "safety" or "recitation" or "blocklist" or "prohibited_content" or "spii" or "language" => AnswerKind.Refusal,
        "image_safety" or "image_prohibited_content" or "image_recitation" => AnswerKind.Refusal,
        "error" or "malformed_response" or "missing_thought_signature" or "malformed_model_output" => AnswerKind.Error,
        _ => AnswerKind.Text,
    };
}
