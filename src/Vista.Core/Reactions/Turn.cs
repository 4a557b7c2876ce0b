using System.Diagnostics;
using Vista.Exchanges;

namespace Vista.Reactions;

/// <summary>One request to the model within a call: an exchange that leaves <see cref="Activity.Current"/> alone.</summary>
internal sealed class Turn
{
    private readonly long _startedAt = Stopwatch.GetTimestamp();
    private TimeSpan? _timeToFirstChunk;

    public Turn(VistaPipeline pipeline, ExchangeRequest request, VistaAnalyzer analyzer, Activity? parent)
    {
        var current = Activity.Current;
        MakeCurrent(parent);
        Exchange = pipeline.Begin(request, analyzer);
        MakeCurrent(current);
    }

    public Exchange Exchange { get; }

    public bool IsOpen { get; private set; } = true;

    /// <summary>Gets or sets the answer as the layer nearest to the model saw it.</summary>
    public ExchangeAnswer? Heard { get; set; }

    public static void MakeCurrent(Activity? activity)
    {
        if (activity is not { IsStopped: true } && Activity.Current != activity)
        {
            Activity.Current = activity;
        }
    }

    public void NoteChunk() => _timeToFirstChunk ??= Stopwatch.GetElapsedTime(_startedAt);

    /// <summary>Ends the exchange. With no answer the request was never sent, and leaves no trace.</summary>
    public void Close(ExchangeAnswer? answer, Action<ExchangeReport>? onReport)
    {
        if (!IsOpen)
        {
            return;
        }

        IsOpen = false;
        var current = Activity.Current;
        try
        {
            if (answer is null)
            {
                Exchange.Discard();
                return;
            }

            var report = Exchange.Complete(answer with { TimeToFirstChunk = _timeToFirstChunk });
            onReport?.Invoke(report);
        }
        catch (Exception exception)
        {
            Exchange.Fault("callback", exception);
        }
        finally
        {
            MakeCurrent(current);
        }
    }
}
