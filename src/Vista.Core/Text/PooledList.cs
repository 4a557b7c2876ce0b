using System.Buffers;

namespace Vista.Text;

/// <summary>A list in a rented array. It is a mutable struct: pass it by reference, and dispose of it once.</summary>
internal struct PooledList<T> : IDisposable
    where T : unmanaged
{
    private T[]? _items;

    public int Count { get; private set; }

    public readonly Span<T> Items => _items.AsSpan(0, Count);

    /// <summary>Lengthens the list, and gives the new items, which hold whatever the array held.</summary>
    public Span<T> Append(int count)
    {
        if (_items is null || Count + count > _items.Length)
        {
            Grow(count);
        }

        Count += count;
        return _items.AsSpan(Count - count, count);
    }

    public void Dispose()
    {
        if (_items is not null)
        {
            ArrayPool<T>.Shared.Return(_items);
        }

        this = default;
    }

    private void Grow(int more)
    {
        var (larger, count) = (ArrayPool<T>.Shared.Rent(Math.Max(Count + more, Math.Max(2 * Count, 256))), Count);
        Items.CopyTo(larger);
        Dispose();
        (_items, Count) = (larger, count);
    }
}
