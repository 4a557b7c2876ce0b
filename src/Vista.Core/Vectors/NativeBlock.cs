using System.IO.MemoryMappedFiles;
using System.Runtime.CompilerServices;

namespace Vista.Vectors;

/// <summary>
/// A mapped file or an embedded resource. This is the only pointer that Vista reads through: a table can exceed the 2 GB of a span,
/// and is read in place so that it opens at once. A block that is kept is never unmapped, so no span into it can dangle.
/// </summary>
internal readonly unsafe struct NativeBlock
{
    private readonly byte* _start;

    private NativeBlock(byte* start, long length)
    {
        _start = start;
        Length = length;
    }

    public long Length { get; }

    public static NativeBlock Of(UnmanagedMemoryStream resource) => new(resource.PositionPointer, resource.Length);

    /// <summary>Maps a file for <paramref name="read"/>, and for good unless that throws.</summary>
    public static T Map<T>(FileStream file, Func<NativeBlock, T> read)
    {
        if (file.Length == 0)
        {
            return read(default);
        }

        using var map = MemoryMappedFile.CreateFromFile(
            file, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, leaveOpen: true);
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

    /// <summary>Asks for the two cache lines at an offset. This never faults.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(long offset) => Text.Prefetch.At(in _start[offset], lines: 2);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Bytes(long offset, int count)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((ulong)offset + (uint)count, (ulong)Length);
        return new ReadOnlySpan<byte>(_start + offset, count);
    }
}
