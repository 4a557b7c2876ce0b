using System.Collections.Concurrent;
using System.Diagnostics;

namespace Vista.Testing;

/// <summary>Keeps the reports of one test, and the Vista spans of its trace.</summary>
internal sealed class Recorder : IDisposable
{
    private readonly ConcurrentQueue<ExchangeReport> _reports = new();
    private readonly ConcurrentQueue<Activity> _spans = new();
    private readonly ActivityListener _listener;

    public Recorder()
    {
        _listener = new()
        {
            ShouldListenTo = source => source.Name == "Vista",
            Sample = (ref _) => ActivitySamplingResult.AllDataAndRecorded,
            ActivityStopped = Keep,
        };
        ActivitySource.AddActivityListener(_listener);
    }

    public Activity Root { get; } = new Activity("test").Start();

    public IReadOnlyList<ExchangeReport> Reports => [.. _reports];

    public IReadOnlyList<Activity> Spans => [.. _spans];

    /// <summary>Gets the one report, and fails unless there was also exactly one span.</summary>
    public ExchangeReport Only
    {
        get
        {
            Assert.Single(Spans);
            return Assert.Single(Reports);
        }
    }

    public void Watch(VistaClientOptions options) => options.OnReport = _reports.Enqueue;

    public void WatchAndStrip(VistaClientOptions options)
    {
        Watch(options);
        Texts.Strip(options);
    }

    public Action<VistaClientOptions> WatchAnd(GapReaction reaction) => options =>
    {
        Watch(options);
        options.Gaps.Reaction = reaction;
    };

    public void Dispose()
    {
        _listener.Dispose();
        Root.Dispose();
    }

    private void Keep(Activity span)
    {
        if (span.TraceId == Root.TraceId && span.Recorded)
        {
            _spans.Enqueue(span);
        }
    }
}
