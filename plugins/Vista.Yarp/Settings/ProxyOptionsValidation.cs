namespace Vista.Yarp.Settings;

/// <summary>Checks the settings that the proxy adds. <see cref="VistaAnalyzer"/> checks the rest.</summary>
internal static class ProxyOptionsValidation
{
    private const long LargestBuffer = 1 << 30;

    public static void Validate(VistaProxyOptions options)
    {
        var limits = options.Limits;
        Require(Enum.IsDefined(options.Scope), nameof(options.Scope), options.Scope, OneOf(typeof(ProxyScope)));
        Require(
            Enum.IsDefined(options.RelevanceHeader),
            nameof(options.RelevanceHeader),
            options.RelevanceHeader,
            OneOf(typeof(RelevanceHeaderMode)));
        Require(options.Timeout.TotalMilliseconds is >= 1 and <= 86_400_000, "Timeout", options.Timeout, "from 00:00:00.001 to 1.00:00:00");
        Require(limits.MaxJsonDepth is >= 8 and <= 10_000, "Limits:MaxJsonDepth", limits.MaxJsonDepth, "from 8 to 10000");
        Require(limits.MaxRequestBytes > 0, "Limits:MaxRequestBytes", limits.MaxRequestBytes, "at least 1");
        Require(limits.MemoryBudgetBytes > 0, "Limits:MemoryBudgetBytes", limits.MemoryBudgetBytes, "at least 1");
        RequireBufferSize(limits.MaxAnalyzedBytes, "Limits:MaxAnalyzedBytes");
        RequireBufferSize(limits.MaxDecodedBytes, "Limits:MaxDecodedBytes");
        RequireBufferSize(limits.MaxAnswerBytes, "Limits:MaxAnswerBytes");
    }

    private static string OneOf(Type choices) => $"one of {string.Join(", ", Enum.GetNames(choices))}";

    private static void RequireBufferSize(long value, string name) =>
        Require(value is >= 1 and <= LargestBuffer, name, value, FormattableString.Invariant($"from 1 to {LargestBuffer}"));

    private static void Require(bool isValid, string name, object value, string range)
    {
        if (!isValid)
        {
            throw new VistaException(FormattableString.Invariant($"The setting {name} is {value}, but must be {range}."));
        }
    }
}
