using System.Buffers;

namespace Vista.Yarp.Memory;

/// <summary>Bytes that grow within a bound and are charged to a lease. It can be used again after <see cref="Dispose"/>.</summary>
internal sealed class ByteBuffer(MemoryLease lease) : IDisposable
{
    // A buffer this small costs no more than the connection does, and counting it would take a lock for each chunk.
    private const int LargestUncounted = 16 << 10;

    // The shared pool would keep larger arrays alive long after the budget had counted them as free.
    private const int LargestPooled = 1 << 20;

    private byte[] _array = [];

    public int Length { get; private set; }

    public Span<byte> Span => _array.AsSpan(0, Length);

    public Stream OpenRead() => new MemoryStream(_array, 0, Length, writable: false);

    public void Truncate(int length) => Length = length;

    /// <summary>Adds all of <paramref name="bytes"/>, or none.</summary>
    public FillResult Append(ReadOnlySpan<byte> bytes, long limit)
    {
        var needed = (long)Length + bytes.Length;
        if (needed > limit)
        {
            return FillResult.TooLarge;
        }

        if (needed > _array.Length)
        {
            var capacity = Round(Math.Clamp(2L * _array.Length, needed, limit));
            if (!lease.TryGrow(Cost(capacity)) || !TryMove(capacity))
            {
                return FillResult.NoMemory;
            }
        }

        bytes.CopyTo(_array.AsSpan(Length));
        Length += bytes.Length;
        return FillResult.Complete;
    }

    /// <summary>Reads a stream to its end if it can. Whatever the result, every byte that was taken from the stream is here.</summary>
    public async ValueTask<FillResult> FillAsync(Stream source, long? expectedLength, long limit, CancellationToken cancellationToken)
    {
        if (expectedLength > limit)
        {
            return FillResult.TooLarge;
        }

        while (Length <= limit)
        {
            if (Length == _array.Length)
            {
                var capacity = Round(Math.Min(NextCapacity(expectedLength), limit + 1));
                if (!await lease.GrowAsync(Cost(capacity), cancellationToken) || !TryMove(capacity))
                {
                    return FillResult.NoMemory;
                }
            }

            var count = await source.ReadAsync(_array.AsMemory(Length), cancellationToken);
            if (count == 0)
            {
                return FillResult.Complete;
            }

            Length += count;
        }

        return FillResult.TooLarge;
    }

    public void Dispose()
    {
        Replace([]);
        Length = 0;
    }

    private static int Round(long capacity) =>
        (int)(capacity <= LargestPooled ? System.Numerics.BitOperations.RoundUpToPowerOf2((uint)Math.Max(capacity, 256)) : capacity);

    private static int Cost(int capacity) => capacity > LargestUncounted ? capacity : 0;

    // A spare byte lets the read that finds the end do so without growing the buffer. A large length is believed only as far as
    // its bytes arrive, or a stalled upload would hold memory that other calls wait for.
    private long NextCapacity(long? expectedLength) => expectedLength switch
    {
        { } length when length < Length => 2L * Length,
        { } length when length < LargestPooled => length + 1,
        { } length => Math.Min(length + 1, Math.Max(8L * Length, LargestUncounted)),
        null => Math.Max(2L * Length, LargestUncounted),
    };

    private bool TryMove(int capacity)
    {
        try
        {
            var array = capacity <= LargestPooled ? ArrayPool<byte>.Shared.Rent(capacity) : GC.AllocateUninitializedArray<byte>(capacity);
            Span.CopyTo(array);
            Replace(array);
            return true;
        }
        catch (OutOfMemoryException)
        {
            lease.Shrink(Cost(capacity));
            return false;
        }
    }

    private void Replace(byte[] array)
    {
        var old = _array;
        _array = array;
        lease.Shrink(Cost(old.Length));
        if (old.Length is > 0 and <= LargestPooled)
        {
            ArrayPool<byte>.Shared.Return(old);
        }
    }
}
