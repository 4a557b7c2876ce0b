using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Vista.Text;

/// <summary>
/// Asks the CPU for memory that is about to be read, so that many waits overlap. It is only a hint: nothing is read here, so an
/// address that the garbage collector has just made stale does no harm.
/// </summary>
internal static unsafe class Prefetch
{
    private const int Line = 64;

    /// <summary>Asks for one or more cache lines, from that of an item on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void At<T>(in T item, int lines = 1) => From((byte*)Unsafe.AsPointer(in item), lines);

    /// <summary>Asks for the first cache lines of an object, which may be null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Of(object? target, int lines) => From((byte*)Unsafe.As<object?, nint>(ref target), lines);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void From(byte* start, int lines)
    {
        for (var line = 0; Sse.IsSupported && line < lines; line++)
        {
            Sse.Prefetch0(start + (line * Line));
        }
    }
}
