using System.Diagnostics;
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
    /// <summary>
    /// With a store in memory, the worker rests this many times as long as it worked, unless somebody reads. Under heavy traffic most
    /// exchanges are pushed out unread, and so are never recorded at all.
    /// </summary>
    private const int RestPerWork = 50;

    /// <summary>Waking the worker for each call would cost that call more than its record does.</summary>
    private static readonly TimeSpan ShortestRest = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan LongestRest = TimeSpan.FromSeconds(10);

    private readonly RecordQueue _queue = new() { IsUrgent = store is LastingExchangeStore };
    private readonly Channel<bool> _hasWork = Channel.CreateBounded<bool>(1);
    private readonly ConditionalWeakTable<string, TemplateMatch> _awaitingJudge = [];
    private readonly TemplateFinder _templates = new();
    private volatile TaskCompletionSource _hurry = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Task _working = Task.CompletedTask;

    public void OnCompleted(ExchangeReport report)
    {
        if (!_queue.Backlog.IsFull)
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

    public Task CatchUpAsync(CancellationToken cancellationToken)
    {
        // In this order, the worker's next batch holds all that the reader waits for.
        var caughtUp = _queue.Backlog.CatchUpAsync(cancellationToken);
        _hurry.TrySetResult();
        return caughtUp;
    }

    public Task StartAsync(CancellationToken cancellationToken)
    {
        _working = Task.Run(RecordAllAsync, CancellationToken.None);
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        _hurry.TrySetResult();
        _hasWork.Writer.TryComplete();
        return Backlog.DrainAsync(_working, cancellationToken);
    }

    // The message of a fault may quote the prompt.
    [LoggerMessage(LogLevel.Warning, "The {Stage} of exchange {Id} failed with {Type}.")]
    private static partial void LogFault(ILogger logger, string stage, string id, string? type);

    private void Enqueue(ExchangeReport report, bool isRevision)
    {
        if (options.CurrentValue.Store.MaxCount is > 0 and var kept)
        {
            var mayWait = _queue.Add(report, isRevision, kept);
            _hasWork.Writer.TryWrite(true);
            if (!mayWait)
            {
                _hurry.TrySetResult();
            }
        }
    }

    private async Task RecordAllAsync()
    {
        foreach (var exchange in store is LastingExchangeStore ? await StoredTemplates.ReadAsync(store) : [])
        {
            Guard("template", exchange.Summary.Id, () => _templates.Remember(exchange.ToPrompt(), exchange.Summary.Template!));
        }

        await foreach (var _ in _hasWork.Reader.ReadAllAsync())
        {
            _hurry = _hurry.Task.IsCompleted ? new(TaskCreationOptions.RunContinuationsAsynchronously) : _hurry;
            var started = Stopwatch.GetTimestamp();
            _queue.Drain((report, isRevision) => Guard("record", report.Id, () => Record(report, isRevision)));
            await RestAsync(Stopwatch.GetElapsedTime(started) * RestPerWork);
        }
    }

    private async Task RestAsync(TimeSpan earned)
    {
        await Task.Delay(ShortestRest);
        await Task.WhenAny(Task.Delay(earned < LongestRest ? earned : LongestRest), _hurry.Task, _hasWork.Reader.Completion);
    }

    private void Record(ExchangeReport report, bool isRevision)
    {
        var (prompt, settings) = (report.Layout ?? new PromptLayout(report.Request.Messages), options.CurrentValue);
        report.Layout = null;
        if (isRevision)
        {
            store.Revise(ExchangeRecord.Of(report, settings, prompt, _awaitingJudge.Remove(report.Id, out var known) ? known : null));
            return;
        }

        TemplateMatch? template = null;
        Guard("template", report.Id, () => template = _templates.Find(prompt));
        if (template is not null && report.Gap?.Judge == JudgeOutcome.Pending)
        {
            _awaitingJudge.AddOrUpdate(report.Id, template);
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
