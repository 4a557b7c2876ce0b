using Microsoft.Extensions.Logging;
using Vista.Scoring;

namespace Vista.Telemetry;

/// <summary>Logs exchanges. Gap checks have a category of their own, so that they can be exported without filling a console.</summary>
internal sealed partial class ExchangeLog(ILoggerFactory factory)
{
    private static readonly EventId Evaluation = new(10, TelemetryNames.EvaluationEvent);

    private readonly ILogger _logger = factory.CreateLogger("Vista.Exchanges");
    private readonly ILogger _gapLogger = factory.CreateLogger("Vista.Gaps");
    private bool _hasWarnedOfOtherVectors;

    public void Faulted(string id, string stage, Exception exception) =>
        LogFault(_logger, id, stage, exception.GetType().FullName, exception.StackTrace);

    public void Completed(ExchangeReport report, VistaAnalyzer analyzer)
    {
        if (!_hasWarnedOfOtherVectors && analyzer.Gam.VectorsFingerprint != analyzer.Vectors.Fingerprint)
        {
            _hasWarnedOfOtherVectors = true;
            LogOtherVectors(_logger);
        }

        if (_logger.IsEnabled(LogLevel.Debug))
        {
            foreach (var warning in report.Warnings)
            {
                LogScoringWarning(_logger, report.Id, warning);
            }
        }

        Checked(report, analyzer);
    }

    /// <summary>Another's message may quote the claims, so only Vista's own is logged.</summary>
    public void Judged(string id, JudgeOutcome outcome, Exception? failure)
    {
        if (outcome is JudgeOutcome.Failed or JudgeOutcome.Garbled or JudgeOutcome.Timeout)
        {
            LogUnjudged(_logger, id, TelemetryNames.Of(outcome), (failure as VistaException)?.Message ?? failure?.GetType().FullName ?? "");
        }
    }

    public void Checked(ExchangeReport report, VistaAnalyzer analyzer)
    {
        if (_gapLogger.IsEnabled(LogLevel.Information) && GapEvent.From(report, analyzer.Options.CaptureContent) is { } result)
        {
            _gapLogger.Log(LogLevel.Information, Evaluation, result, null, static (state, _) => state.ToString());
        }
    }

    [LoggerMessage(1, LogLevel.Warning, "Exchange {Id} went on without its {Stage} stage, which threw {ExceptionType}. {StackTrace}")]
    private static partial void LogFault(ILogger logger, string id, string stage, string? exceptionType, string? stackTrace);

    [LoggerMessage(2, LogLevel.Warning, ScoringWarnings.OtherVectors)]
    private static partial void LogOtherVectors(ILogger logger);

    [LoggerMessage(3, LogLevel.Debug, "Exchange {Id}: {Warning}")]
    private static partial void LogScoringWarning(ILogger logger, string id, string warning);

    [LoggerMessage(4, LogLevel.Warning, "Exchange {Id} keeps Vista's own verdict. The judge's outcome: {Outcome}. {Cause}")]
    private static partial void LogUnjudged(ILogger logger, string id, string outcome, string cause);
}
