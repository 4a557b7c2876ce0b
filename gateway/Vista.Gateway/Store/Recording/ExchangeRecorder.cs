using System.Runtime.CompilerServices;
using System.Threading.Channels;
using Microsoft.Extensions.Options;
using Vista.Exchanges;
using Vista.Gateway.Hosting;
using Vista.Gateway.Templates;
using Vista.Prompts;

namespace Vista.Gateway.Store;

/// <summary>Finds each finished exchange's template, and puts it in the store. One worker does this, off the request path.</summary>
internal sealed partial class ExchangeRecorder(
    IExchangeStore store, IOptionsMonitor<GatewayOptions> options, ILogger<ExchangeRecorder> logger) : IExchangeObserver, IHostedService
{
    /// <summary>Waking the worker for each call would cost that call more than its record does.</summary>
    private static readonly TimeSpan Rest = TimeSpan.FromMilliseconds(10);

    private readonly Channel<(ExchangeReport Report, bool IsRevision)> _queue =
        Channel.CreateUnbounded<(ExchangeReport, bool)>(new() { SingleReader = true });

    private readonly ConditionalWeakTable<ExchangeRequest, TemplateMatch> _awaitingJudge = [];
    private readonly TemplateFinder _templates = new();

    // Until it is recorded an exchange cannot be found, and the first record of a busy machine can take seconds.
    private readonly Backlog _backlog = new(patience: TimeSpan.FromSeconds(5));
    private Task _working = Task.CompletedTask;

    public void OnCompleted(ExchangeReport report)
    {
        if (!_backlog.IsFull)
        {
            Enqueue(report, isRevision: false);
        }
        else if (options.CurrentValue is { Store.MaxCount: > 0 } settings)
        {
            // Better kept without a template than lost.
            store.Add(ExchangeRecord.Of(report, settings, prompt: null, template: null));
        }
    }

    // A revision must not overtake its exchange. The judge's own queue bounds how many there are.
    public void OnJudged(ExchangeReport report) => Enqueue(report, isRevision: true);

    public Task CatchUpAsync(CancellationToken cancellationToken) => _backlog.CatchUpAsync(cancellationToken);

    public Task StartAsync(CancellationToken cancellationToken)
    {
        _working = Task.Run(RecordAllAsync, CancellationToken.None);
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        _queue.Writer.TryComplete();
        return Backlog.DrainAsync(_working, cancellationToken);
    }

    private static long SizeOf(ExchangeReport report) => sizeof(char)
        * (report.Messages.Sum(message => (long)message.Text.Length) + (report.Source?.Length ?? 0) + (report.Answer?.Text?.Length ?? 0));

    // The message of a fault may quote the prompt.
    [LoggerMessage(LogLevel.Warning, "The {Stage} of exchange {Id} failed with {Type}.")]
    private static partial void LogFault(ILogger logger, string stage, string id, string? type);

    private void Enqueue(ExchangeReport report, bool isRevision)
    {
        if (options.CurrentValue.Store.MaxCount > 0 && _queue.Writer.TryWrite((report, isRevision)))
        {
            _backlog.Take(SizeOf(report));
        }
    }

    private async Task RecordAllAsync()
    {
        foreach (var exchange in store is LastingExchangeStore ? await StoredTemplates.ReadAsync(store) : [])
        {
            Guard("template", exchange.Summary.Id, () => _templates.Remember(exchange.ToPrompt(), exchange.Summary.Template!));
        }

        while (await _queue.Reader.WaitToReadAsync())
        {
            while (_queue.Reader.TryRead(out var next))
            {
                Guard("record", next.Report.Id, () => Record(next.Report, next.IsRevision));
                _backlog.Finish(1, SizeOf(next.Report));
            }

            await Task.Delay(Rest);
        }
    }

    private void Record(ExchangeReport report, bool isRevision)
    {
        var (prompt, settings) = (report.Layout ?? new PromptLayout(report.Request.Messages), options.CurrentValue);
        report.Layout = null;
        if (isRevision)
        {
            store.Revise(ExchangeRecord.Of(report, settings, prompt, _awaitingJudge.Remove(report.Request, out var known) ? known : null));
            return;
        }

        TemplateMatch? template = null;
        Guard("template", report.Id, () => template = _templates.Find(prompt));
        if (template is not null && report.Gap?.Judge == JudgeOutcome.Pending)
        {
            _awaitingJudge.AddOrUpdate(report.Request, template);
        }

        store.Add(ExchangeRecord.Of(report, settings, prompt, template));
    }

    private void Guard(string stage, string id, Action work)
    {
        try
        {
            work();
        }
        catch (Exception exception)
        {
            LogFault(logger, stage, id, exception.GetType().FullName);
        }
    }
}
