namespace Vista.Prompts;

/// <summary>What a stage decided about one message. It holds offsets, counts and fixed names, never text, and does not change.</summary>
internal interface IRemembered
{
    /// <summary>The most that a list takes besides its items.</summary>
    const int ListBytes = 64;

    /// <summary>Gets the most memory that its lists take.</summary>
    long Bytes { get; }
}

/// <summary>Remembers the edits of earlier turns, which come back unchanged on every call. Thread-safe.</summary>
/// <remarks>
/// A new entry is on trial, and is proven once it has been asked for. Each kind has half of the room, and loses its least recently
/// used, so any number of conversations that never come back push out only each other.
/// </remarks>
internal sealed class EditMemory(long maxBytes)
{
    public const long SharedBytes = 32 << 20;

    /// <summary>An entry's own objects, and its slots in the dictionary.</summary>
    private const int EntryBytes = 384;

    /// <summary>One entry may take no more than this fraction of the whole.</summary>
    private const int FewestEntries = 32;

    private readonly Lock _lock = new();
    private readonly Dictionary<Key, LinkedListNode<Entry>> _entries = [];
    private readonly Shelf _onTrial = new(), _proven = new();

    /// <summary>Gets the one that every pipeline uses, so that the bound holds for the process.</summary>
    public static EditMemory Shared { get; } = new(SharedBytes);

    public long Bytes
    {
        get
        {
            lock (_lock)
            {
                return _onTrial.Bytes + _proven.Bytes;
            }
        }
    }

    /// <summary>Gets how many times an entry has been found.</summary>
    public long Hits { get; private set; }

    public IRemembered? Find(Key key)
    {
        lock (_lock)
        {
            if (!_entries.TryGetValue(key, out var node))
            {
                return null;
            }

            Hits++;
            (node.List == _proven.Entries ? _proven : _onTrial).Remove(node);
            _proven.Add(node);
            Trim();
            return node.Value.Value;
        }
    }

    public void Add(Key key, IRemembered value)
    {
        var node = new LinkedListNode<Entry>(new(key, value, EntryBytes + value.Bytes));
        lock (_lock)
        {
            if (node.Value.Bytes <= maxBytes / FewestEntries && _entries.TryAdd(key, node))
            {
                _onTrial.Add(node);
                Trim();
            }
        }
    }

    private void Trim()
    {
        while (_proven.Bytes > maxBytes / 2)
        {
            _onTrial.Add(_proven.Remove(_proven.Entries.First!));
        }

        while (_onTrial.Bytes > maxBytes / 2)
        {
            _entries.Remove(_onTrial.Remove(_onTrial.Entries.First!).Value.Key);
        }
    }

    /// <param name="Context">The hash of all that the entry depends on.</param>
    /// <param name="Message">The index of its message.</param>
    /// <param name="Kind">The type of the entry, since each stage has its own.</param>
    public readonly record struct Key(UInt128 Context, int Message, Type Kind);

    private readonly record struct Entry(Key Key, IRemembered Value, long Bytes);

    /// <summary>Entries, the least recently used first.</summary>
    private sealed class Shelf
    {
        public LinkedList<Entry> Entries { get; } = [];

        public long Bytes { get; private set; }

        public void Add(LinkedListNode<Entry> node)
        {
            Entries.AddLast(node);
            Bytes += node.Value.Bytes;
        }

        public LinkedListNode<Entry> Remove(LinkedListNode<Entry> node)
        {
            Entries.Remove(node);
            Bytes -= node.Value.Bytes;
            return node;
        }
    }
}
