using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Vista.Judging;
using Vista.Prompts;
using Vista.Telemetry;

namespace Vista.Exchanges;

/// <summary>
/// Decides what happens to each exchange, and reports it. A host turns its input into an <see cref="ExchangeRequest"/>, applies the
/// <see cref="Exchange.Edits"/>, makes the call, and hands over an <see cref="ExchangeAnswer"/>. Keep one for the life of the host.
/// </summary>
/// <param name="loggerFactory">Where warnings and faults are logged.</param>
/// <param name="meterFactory">Makes the meter named <c>Vista</c>. Without one, a meter is shared by the whole process.</param>
/// <param name="observers">Those that are told of each exchange that ends.</param>
/// <param name="timeProvider">The clock.</param>
public sealed class VistaPipeline(
    ILoggerFactory? loggerFactory = null,
    IMeterFactory? meterFactory = null,
    IEnumerable<IExchangeObserver>? observers = null,
    TimeProvider? timeProvider = null)
{
    internal ExchangeLog Log { get; } = new(loggerFactory ?? NullLoggerFactory.Instance);

    internal ExchangeMetrics Metrics { get; } = meterFactory is null
        ? ExchangeMetrics.Shared
        : new(meterFactory.Create(TelemetryNames.Source));

    internal IExchangeObserver[] Observers { get; } = [.. observers ?? []];

    internal JudgeQueue JudgeQueue { get; } = new();

    internal EditMemory Memory { get; init; } = EditMemory.Shared;

    internal TimeProvider Time { get; } = timeProvider ?? TimeProvider.System;

    /// <summary>
    /// Analyses a prompt and starts its span, which becomes the current one. A fault in the analysis is counted and named in
    /// <see cref="ExchangeReport.Skipped"/>, and is never thrown.
    /// </summary>
    /// <param name="request">The call.</param>
    /// <param name="analyzer">The options and vectors that apply to it.</param>
    /// <returns>The exchange, which the host must <see cref="Exchange.Complete"/> however the call ends.</returns>
    public Exchange Begin(ExchangeRequest request, VistaAnalyzer analyzer)
    {
        ArgumentNullException.ThrowIfNull(request);
        ArgumentNullException.ThrowIfNull(analyzer);
        return new Exchange(this, request, analyzer);
    }
}
