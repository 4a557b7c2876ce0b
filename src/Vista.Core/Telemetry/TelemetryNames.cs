using Vista.Exchanges;

namespace Vista.Telemetry;

/// <summary>Every name that Vista emits. Those of OpenTelemetry follow version 1.41 of its GenAI conventions.</summary>
internal static class TelemetryNames
{
    /// <summary>The name of the activity source and of the meter.</summary>
    public const string Source = "Vista";

    public const string EvaluationEvent = "gen_ai.evaluation.result";
    public const string GapEvaluation = "vista.gap";
    public const string JudgeSpan = "vista.judge";

    public static class Tags
    {
        public const string Operation = "gen_ai.operation.name";
        public const string Provider = "gen_ai.provider.name";
        public const string RequestModel = "gen_ai.request.model";
        public const string RequestStream = "gen_ai.request.stream";
        public const string ResponseId = "gen_ai.response.id";
        public const string ResponseModel = "gen_ai.response.model";
        public const string FinishReasons = "gen_ai.response.finish_reasons";
        public const string TimeToFirstChunk = "gen_ai.response.time_to_first_chunk";
        public const string InputTokens = "gen_ai.usage.input_tokens";
        public const string OutputTokens = "gen_ai.usage.output_tokens";
        public const string CacheReadTokens = "gen_ai.usage.cache_read.input_tokens";
        public const string TokenType = "gen_ai.token.type";
        public const string EvaluationName = "gen_ai.evaluation.name";
        public const string EvaluationScore = "gen_ai.evaluation.score.value";
        public const string EvaluationLabel = "gen_ai.evaluation.score.label";
        public const string EvaluationExplanation = "gen_ai.evaluation.explanation";
        public const string ServerAddress = "server.address";
        public const string ServerPort = "server.port";
        public const string ErrorType = "error.type";

        public const string Id = "vista.id";
        public const string Route = "vista.route";
        public const string Overhead = "vista.overhead";
        public const string Skipped = "vista.skipped";
        public const string Warnings = "vista.warnings";
        public const string Reason = "vista.reason";
        public const string Stage = "vista.stage";
        public const string Part = "vista.prompt.part";
        public const string Cached = "vista.prompt.cached";
        public const string WordCount = "vista.relevance.word_count";
        public const string Message = "vista.relevance.message";
        public const string BarelyKnown = "vista.relevance.barely_known";
        public const string Positions = "vista.relevance.positions";
        public const string Values = "vista.relevance.values";
        public const string Words = "vista.relevance.words";
        public const string StripLevel = "vista.strip.level";
        public const string DryRun = "vista.strip.dry_run";
        public const string TokensSaved = "vista.strip.tokens_saved";
        public const string CompressLevel = "vista.compress.level";
        public const string CompressMode = "vista.compress.mode";
        public const string CompressDryRun = "vista.compress.dry_run";
        public const string CompressTokensSaved = "vista.compress.tokens_saved";
        public const string Evidence = "vista.compress.evidence";
        public const string Verdict = "vista.gap.verdict";
        public const string Coverage = "vista.gap.coverage";
        public const string Support = "vista.gap.support";
        public const string Kind = "vista.gap.kind";
        public const string Risk = "vista.gap.risk";
        public const string Claims = "vista.gap.claims";
        public const string Passages = "vista.gap.passages";
        public const string Sources = "vista.gap.sources";
        public const string DecidedBy = "vista.decided_by";
        public const string Used = "vista.used";
        public const string JudgeOutcome = "vista.judge.outcome";
        public const string JudgedClaims = "vista.judge.claims";
    }

    public static class Metrics
    {
        public const string Duration = "gen_ai.client.operation.duration";
        public const string TimeToFirstChunk = "gen_ai.client.operation.time_to_first_chunk";
        public const string TokenUsage = "gen_ai.client.token.usage";
        public const string Overhead = "vista.overhead";
        public const string PromptTokens = "vista.prompt.tokens";
        public const string WordsScored = "vista.words.scored";
        public const string WordsUnknown = "vista.words.unknown";
        public const string TokensSaved = "vista.strip.tokens_saved";
        public const string CompressTokensSaved = "vista.compress.tokens_saved";
        public const string EvidenceChecks = "vista.compress.evidence_checks";
        public const string GapChecks = "vista.gap.checks";
        public const string Coverage = "vista.gap.coverage";
        public const string Support = "vista.gap.support";
        public const string Risk = "vista.gap.risk";
        public const string Claims = "vista.gap.claims";
        public const string Passages = "vista.gap.passages";
        public const string JudgeCalls = "vista.judge.calls";
        public const string JudgeDuration = "vista.judge.duration";
        public const string Skips = "vista.skips";
        public const string Faults = "vista.faults";
    }

    public static string Of(StripLevel level) => level switch
    {
        StripLevel.Safe => "safe",
        StripLevel.Balanced => "balanced",
        StripLevel.Aggressive => "aggressive",
        _ => "off",
    };

    public static string Of(PartKind kind) => kind switch
    {
        PartKind.System => "system",
        PartKind.Tools => "tools",
        PartKind.History => "history",
        PartKind.Passages => "passages",
        PartKind.ToolResults => "toolResults",
        PartKind.Question => "question",
        _ => "other",
    };

    /// <summary>A caller can choose any ratio, so a label holds none.</summary>
    public static string ModeOf(CompressLevel level) => level.Ratio is null ? "lossless" : "ratio";

    public static string? EvidenceOf(CompressionReport report) =>
        report.EvidenceKept switch { true => "kept", false => "lost", null => null };

    public static string KindOf(ExchangeReport report) => report.Question is null ? "summary" : "answer";

    public static string Of(JudgeOutcome outcome) => outcome.ToString().ToLowerInvariant();

    public static string Of(GapVerdict verdict) => verdict switch
    {
        GapVerdict.Pass => "pass",
        GapVerdict.Gaps => "gaps",
        GapVerdict.Unsupported => "unsupported",
        _ => "skipped",
    };
}
