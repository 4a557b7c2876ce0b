namespace Vista.Gateway.Store;

/// <summary>The exchanges that wait to be recorded, and the judges' revisions of them, in order. Thread-safe, for one worker.</summary>
internal sealed class RecordQueue
{
    private readonly Queue<Item> _items = new();
    private int _exchanges;

    // Until it is recorded an exchange cannot be found, and the first record of a busy machine can take seconds.
    public Backlog Backlog { get; } = new(patience: TimeSpan.FromSeconds(5));

    /// <summary>Adds an item, and drops those that a store of so many exchanges would have pushed out by the time they are read.</summary>
    public void Add(Item item, int kept)
    {
        Backlog.Take(item.Size);
        lock (_items)
        {
            _items.Enqueue(item);
            _exchanges += item.IsRevision ? 0 : 1;
            while (_exchanges > kept && Take() is { } oldest)
            {
                Backlog.Finish(1, oldest.Size);
            }
        }
    }

    /// <summary>Works through as many items as wait now.</summary>
    public void Drain(Action<Item> work)
    {
        int count;
        lock (_items)
        {
            count = _items.Count;
        }

        for (; count > 0 && Take() is { } item; count--)
        {
            work(item);
            Backlog.Finish(1, item.Size);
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

    public readonly record struct Item(ExchangeReport Report, bool IsRevision)
    {
        public long Size { get; } = sizeof(char) * (Report.Messages.Sum(message => (long)message.Text.Length)
            + (Report.Source?.Length ?? 0) + (Report.Answer?.Text?.Length ?? 0));
    }
}
