using System.Buffers;

namespace Vista.Vectors;

/// <summary>So many items from the shared pool, which hold whatever they held before. Dispose of it once.</summary>
internal readonly struct RentedArray<T>(int count) : IDisposable
    where T : unmanaged
{
    private readonly T[] _array = ArrayPool<T>.Shared.Rent(count);

    public Span<T> Items => _array.AsSpan(0, count);

    public void Dispose() => ArrayPool<T>.Shared.Return(_array);
}
