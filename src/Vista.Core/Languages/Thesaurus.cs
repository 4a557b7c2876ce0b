using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Vista.Languages;

/// <summary>Which words share a meaning, oppose each other or derive from each other. Immutable.</summary>
/// <remarks>
/// The file is little-endian 32-bit numbers: a mark, the version and the number of stems; each stem's hash, in rising order; where each
/// stem's links start, and where the last end; then the links. A stem's first link holds its part of speech, and the others are in
/// the order of their meanings.
/// </remarks>
internal sealed class Thesaurus
{
    public const uint Mark = 0x53485456;
    public const uint Version = 1;

    private const int HeaderLength = 3;

    private readonly uint[] _file;
    private readonly int _count;

    private Thesaurus(uint[] file) => (_file, _count) = (file, (int)file[2]);

    public static Thesaurus Empty { get; } = new([Mark, Version, 0, 0]);

    /// <summary>Reads the file in a folder under <c>Languages</c>.</summary>
    public static Thesaurus Embedded(string folder)
    {
        using var stream = typeof(Thesaurus).Assembly.GetManifestResourceStream($"Vista.Languages.{folder}.thesaurus.bin")
            ?? throw new VistaException($"This build lacks the thesaurus of {folder}.");
        return Read(stream, $"The thesaurus of {folder}");
    }

    /// <exception cref="VistaException">The file is of another version, or damaged.</exception>
    public static Thesaurus Read(Stream stream, string name)
    {
        var file = GC.AllocateUninitializedArray<uint>((int)stream.Length / sizeof(uint));
        stream.ReadExactly(MemoryMarshal.AsBytes(file.AsSpan()));
        return file is not [Mark, Version, _, ..] ? throw new VistaException($"{name} is not of version {Version}.")
            : IsSound(file) ? new(file)
            : throw new VistaException($"{name} is damaged.");
    }

    public static uint HashOf(ReadOnlySpan<char> stem) => XxHash32.HashToUInt32(MemoryMarshal.AsBytes(stem));

    /// <summary>Says what one word is to another, by the strongest of the meanings that both are linked to.</summary>
    public static Relation Relate(ReadOnlySpan<Link> word, ReadOnlySpan<Link> other)
    {
        var strongest = Relation.None;
        for (int i = 0, j = 0; i < word.Length && j < other.Length;)
        {
            var order = word[i].Meaning - other[j].Meaning;
            strongest = order == 0 && Relate(word[i].Kind, other[j].Kind) is var found && found > strongest ? found : strongest;
            (i, j) = (i + (order <= 0 ? 1 : 0), j + (order >= 0 ? 1 : 0));
        }

        return strongest;
    }

    /// <summary>Gives what is known of a stem.</summary>
    public (PartOfSpeech PartOfSpeech, ArraySegment<uint> Links) Find(ReadOnlySpan<char> stem)
    {
        if (_file.AsSpan(HeaderLength, _count).BinarySearch(HashOf(stem)) is not (>= 0 and var index))
        {
            return default;
        }

        var (start, end) = ((int)_file[HeaderLength + _count + index], (int)_file[HeaderLength + _count + index + 1]);
        return ((PartOfSpeech)_file[start], new(_file, start + 1, end - start - 1));
    }

    /// <summary>The same for two words that are linked to one meaning, by the kinds of their links.</summary>
    public static Relation Relate(Relation word, Relation other) => (word, other) switch
    {
        (_, Relation.Synonym) => word,
        (Relation.Synonym, Relation.Narrower) => Relation.Broader,
        (Relation.Synonym, _) => other,
        (Relation.Narrower, Relation.Narrower) => Relation.Sibling,
        _ => Relation.None,
    };

    /// <summary>Tells whether the file has as many stems as it says, and each of them has links of its own within the file.</summary>
    private static bool IsSound(uint[] file)
    {
        if (HeaderLength + (2L * file[2]) >= file.Length)
        {
            return false;
        }

        var starts = file.AsSpan(HeaderLength + (int)file[2], (int)file[2] + 1);
        for (var i = 1; i < starts.Length; i++)
        {
            if (starts[i] <= starts[i - 1])
            {
                return false;
            }
        }

        return starts[^1] == file.Length;
    }
}
