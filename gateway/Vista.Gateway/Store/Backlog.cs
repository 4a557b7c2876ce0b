using System.Diagnostics;

namespace Vista.Gateway.Store;

/// <summary>Counts what waits in a queue, so that the queue is bounded in bytes and a reader can wait for it.</summary>
/// <param name="patience">The longest that a reader waits.</param>
internal sealed class Backlog(TimeSpan patience)
{
    public const int MaxBytes = 64 * 1024 * 1024;

    private const int MaxCount = 10_000;

    private static readonly TimeSpan DrainTimeout = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan CatchUpStep = TimeSpan.FromMilliseconds(2);

    private long _bytes;
    private long _taken;
    private long _finished;

    public bool IsHalfFull => Interlocked.Read(ref _bytes) > MaxBytes / 2 || Count >= MaxCount / 2;

    public bool IsFull => Interlocked.Read(ref _bytes) > MaxBytes || Count >= MaxCount;

    private long Count => Interlocked.Read(ref _taken) - Interlocked.Read(ref _finished);

    /// <summary>Waits for a queue's worker at shutdown, but not for long.</summary>
    public static Task DrainAsync(Task working, CancellationToken cancellationToken) =>
        Task.WhenAny(working, Task.Delay(DrainTimeout, cancellationToken));

    public void Take(long bytes)
    {
        Interlocked.Add(ref _bytes, bytes);
        Interlocked.Increment(ref _taken);
    }

    public void Finish(int count, long bytes)
    {
        Interlocked.Add(ref _bytes, -bytes);
        Interlocked.Add(ref _finished, count);
    }

    /// <summary>Waits a little for what is queued now, so that a list shows a call that has just ended.</summary>
    public async Task CatchUpAsync(CancellationToken cancellationToken)
    {
        var (taken, start) = (Interlocked.Read(ref _taken), Stopwatch.GetTimestamp());
        while (Interlocked.Read(ref _finished) < taken && Stopwatch.GetElapsedTime(start) < patience)
        {
            await Task.Delay(CatchUpStep, cancellationToken);
        }
    }
}
