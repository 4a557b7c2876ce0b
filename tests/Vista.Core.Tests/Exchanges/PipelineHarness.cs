using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.Diagnostics.Metrics.Testing;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Testing;
using Microsoft.Extensions.Time.Testing;
using Vista.Exchanges;

namespace Vista.Core.Tests.Exchanges;

/// <summary>A pipeline with its own meter, log and clock, whose spans are recorded.</summary>
internal sealed class PipelineHarness : IMeterFactory
{
    public const string Article =
        "Halden Marine will close its shipyard in Bergen on 30 June, the company said on Tuesday. The closure will cut 420 jobs. " +
        "Halden blamed the rising price of steel and a cancelled order for six ferries. The union has called a strike for Friday.";

    private readonly Meter _meter = new("Vista");
    private readonly ActivityListener _listener = new()
    {
        ShouldListenTo = source => source.Name == "Vista",
        Sample = (ref _) => ActivitySamplingResult.AllDataAndRecorded,
    };

    private readonly ILoggerFactory _loggers;

    public PipelineHarness(params IExchangeObserver[] observers)
    {
        ActivitySource.AddActivityListener(_listener);
        _loggers = LoggerFactory.Create(logging => logging.SetMinimumLevel(LogLevel.Trace).AddProvider(new FakeLoggerProvider(Logs)));
        Pipeline = new VistaPipeline(_loggers, this, observers, Time);
    }

    public VistaPipeline Pipeline { get; }

    public VistaOptions Options { get; } = new() { CaptureContent = false };

    public FakeTimeProvider Time { get; } = new();

    public FakeLogCollector Logs { get; } = new();

    public static ExchangeRequest Asking(string text) =>
        new() { Messages = [new(MessageRole.User, text)], Provider = "openai", Model = "small" };

    public Exchange Begin(ExchangeRequest request) => Pipeline.Begin(request, new VistaAnalyzer(Options));

    public Exchange Run(ExchangeRequest request, ExchangeAnswer? answer = null)
    {
        var exchange = Begin(request);
        exchange.Complete(answer ?? new());
        return exchange;
    }

    public MetricCollector<T> Collect<T>(string instrument)
        where T : struct => new(_meter, instrument);

    public Meter Create(MeterOptions options) => _meter;

    public void Dispose()
    {
        _listener.Dispose();
        _loggers.Dispose();
        _meter.Dispose();
    }
}
