using System.Diagnostics.Metrics;
using Vista.Exchanges;

namespace Vista.Gateway.Api;

/// <summary>Takes a prompt and an answer through the pipeline as a dry run. No model is asked, and nothing is kept.</summary>
internal sealed class Trial : IMeterFactory
{
    private readonly Meter _unheard = new($"{nameof(Vista)}.{nameof(Trial)}");
    private readonly VistaPipeline _pipeline;

    public Trial() => _pipeline = new(meterFactory: this);

    public ExchangeReport Run(VistaAnalyzer analyzer, string prompt, string? answer, double? ratio)
    {
        var request = new ExchangeRequest
        {
            Messages = [new(MessageRole.User, prompt)],
            Strip = StripLevel.Off,
            Compress = ratio is null ? CompressLevel.Off : CompressLevel.ToRatio(ratio.Value),
            Gap = string.IsNullOrWhiteSpace(answer) ? GapMode.Off : GapMode.Grounded,
            IsTrial = true,
        };
        var exchange = _pipeline.Begin(request, analyzer);
        exchange.Check(new() { Text = answer });
        exchange.Discard();
        return exchange.Report;
    }

    Meter IMeterFactory.Create(MeterOptions options) => _unheard;

    public void Dispose() => _unheard.Dispose();
}
