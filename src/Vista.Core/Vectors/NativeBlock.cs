using System.IO.MemoryMappedFiles;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Vista.Vectors;

/// <summary>
/// Memory outside the managed heap: a mapped file, an embedded resource or an aligned allocation.
/// Pointers are needed since a table can exceed the 2 GB of a span, and is read in place so that it opens at once.
/// A block that is kept is never freed, so no span into it can dangle.
/// </summary>
internal readonly unsafe struct NativeBlock
{
    private const int CacheLine = 64;

    private readonly byte* _start;

    private NativeBlock(byte* start, long length)
    {
        _start = start;
        Length = length;
    }

    public long Length { get; }

    public static NativeBlock Allocate(long length) => new((byte*)NativeMemory.AlignedAlloc((nuint)length, CacheLine), length);

    public static NativeBlock Of(UnmanagedMemoryStream resource) => new(resource.PositionPointer, resource.Length);

    /// <summary>Maps a file for <paramref name="read"/>, and for good unless that throws.</summary>
    public static T Map<T>(FileStream file, Func<NativeBlock, T> read)
    {
        if (file.Length == 0)
        {
            return read(default);
        }

        using var map = MemoryMappedFile.CreateFromFile(file, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, leaveOpen: true);
        using var view = map.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
        byte* start = null;
        view.SafeMemoryMappedViewHandle.AcquirePointer(ref start);
        try
        {
            return read(new NativeBlock(start, file.Length));
        }
        catch
        {
            view.SafeMemoryMappedViewHandle.ReleasePointer();
            throw;
        }
    }

    public NativeBlock From(long offset) => new(_start + offset, Length - offset);

    public Span<byte> Bytes(long offset, int count) => Slice<byte>(offset, count);

    /// <summary>Gives <paramref name="count"/> values from the <paramref name="index"/>th on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Slice<T>(long index, int count)
        where T : unmanaged
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(((ulong)index + (uint)count) * (uint)sizeof(T), (ulong)Length);
        return new Span<T>((T*)_start + index, count);
    }
}
