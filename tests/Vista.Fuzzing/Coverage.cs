using System.Numerics;
using System.Runtime.InteropServices;
using SharpFuzz.Common;

namespace Vista.Fuzzing;

/// <summary>Which branches of the instrumented code have been taken, and about how often, by SharpFuzz's map of counters.</summary>
internal sealed unsafe class Coverage
{
    private const int MapSize = 1 << 16;

    private readonly byte[] _seen = new byte[MapSize];

    // Instrumented code writes here from its first instruction, so the map lives as long as the process.
    static Coverage() => Trace.SharedMem = (byte*)NativeMemory.AllocZeroed(MapSize);

    public int Branches => MapSize - _seen.AsSpan().Count((byte)0);

    private static Span<byte> Map => new(Trace.SharedMem, MapSize);

    public static void Reset()
    {
        Map.Clear();
        Trace.PrevLocation = 0;
    }

    /// <summary>Adds the run since <see cref="Reset"/>, and tells whether it did anything new.</summary>
    public bool Add()
    {
        var isNew = false;
        for (var at = 0; Map[at..].IndexOfAnyExcept((byte)0) is >= 0 and var offset; at++)
        {
            at += offset;
            var magnitude = (byte)(1 << BitOperations.Log2(Map[at]));
            isNew |= (_seen[at] & magnitude) == 0;
            _seen[at] |= magnitude;
        }

        return isNew;
    }
}
