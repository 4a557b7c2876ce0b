namespace Vista.Gateway.Store;

/// <summary>The exchanges that wait to be recorded, and the judges' revisions of them, in order. Thread-safe, for one worker.</summary>
internal sealed class RecordQueue
{
    /// <summary>Behind this many others, an exchange will outlive several garbage collections.</summary>
    private const int LongWait = 64;

    private readonly Queue<Item> _items = new();
    private int _exchanges;

    /// <summary>Gets whether every exchange is to be recorded as soon as can be, as for a store that outlives the process.</summary>
    public bool IsUrgent { get; init; }

    // Until it is recorded an exchange cannot be found, and the first record of a busy machine can take seconds.
    public Backlog Backlog { get; } = new(patience: TimeSpan.FromSeconds(5));

    /// <summary>Adds a report, and drops those that a store of so many exchanges would have pushed out by the time they are read.</summary>
    /// <returns>Whether the worker may wait. Large reports fill the queue before any is dropped, so it gains nothing then.</returns>
    public bool Add(ExchangeReport report, bool isRevision, int kept)
    {
        var size = sizeof(char) * (report.Messages.Sum(message => (long)message.Text.Length)
            + (report.Source?.Length ?? 0) + (report.Answer?.Text?.Length ?? 0));
        var mayWait = !IsUrgent && size * kept <= Backlog.MaxBytes / 2 && !Backlog.IsHalfFull;
        var item = mayWait && Volatile.Read(ref _exchanges) >= LongWait
            ? new Item(Report: null, new ParkedReport(report), isRevision, size)
            : new Item(report, Parked: null, isRevision, size);
        lock (_items)
        {
            Backlog.Take(size);
            _items.Enqueue(item);
            _exchanges += isRevision ? 0 : 1;
            while (_exchanges > kept && Take() is { } oldest)
            {
                Finish(oldest);
            }
        }

        return mayWait;
    }

    /// <summary>Works through as many reports as wait now. The work is told whether each is a revision.</summary>
    public void Drain(Action<ExchangeReport, bool> work)
    {
        int count;
        lock (_items)
        {
            count = _items.Count;
        }

        for (; count > 0 && Take() is { } item; count--)
        {
            work(item.Report ?? item.Parked!.Unpark(), item.IsRevision);
            Finish(item);
        }
    }

    private Item? Take()
    {
        lock (_items)
        {
            var isAny = _items.TryDequeue(out var item);
            _exchanges -= isAny && !item.IsRevision ? 1 : 0;
            return isAny ? item : null;
        }
    }

    private void Finish(Item item)
    {
        item.Parked?.Dispose();
        Backlog.Finish(1, item.Size);
    }

    private readonly record struct Item(ExchangeReport? Report, ParkedReport? Parked, bool IsRevision, long Size);
}
