using System.Runtime.CompilerServices;

namespace Vista.Languages;

/// <summary>
/// Says which of a few lists a word is on. The table is small enough to stay in the CPU's cache, where a <see cref="Lexeme"/> has to be
/// fetched from memory, or even made.
/// </summary>
/// <param name="lists">The names of the lists, each with the bits that it gives its words.</param>
internal sealed class WordFlags(params (string List, int Flags)[] lists)
{
    private Table? _latest;

    /// <summary>Gives the table of a language. Only that of the latest is kept.</summary>
    public Table In(Language language) => _latest is { } table && table.Language == language ? table : _latest = new Table(language, lists);

    internal sealed class Table
    {
        private const int Outlines = 1 << 14;

        /// <summary>Of a longer word, <see cref="WordKey"/> ignores the start.</summary>
        private const int LongestWhole = 12;

        private readonly Dictionary<ulong, int> _flags = [];

        /// <summary>A bit for the outline of each listed word, which turns most others away before their letters are read.</summary>
        private readonly ulong[] _outlines = new ulong[Outlines / 64];

        public Table(Language language, (string List, int Flags)[] lists)
        {
            Language = language;
            foreach (var (list, flags) in lists)
            {
                foreach (var word in language.WordsOf(list))
                {
                    _flags[WordKey.Of(word)] = flags | _flags.GetValueOrDefault(WordKey.Of(word));
                    _outlines[OutlineOf(word) / 64] |= 1UL << OutlineOf(word);
                }
            }
        }

        public Language Language { get; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Of(ReadOnlySpan<char> word) =>
            OutlineOf(word) is var outline && (_outlines[outline >> 6] & (1UL << outline)) != 0 ? Find(word) : 0;

        /// <summary>Packs a word's length with its first and last letter.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static int OutlineOf(ReadOnlySpan<char> word) =>
            word.Length > LongestWhole ? 0 : (int)WordKey.Append(WordKey.Append((ulong)word.Length, word[0]), word[^1]);

        private int Find(ReadOnlySpan<char> word) => _flags.TryGetValue(WordKey.Of(word), out var flags) ? flags : 0;
    }
}
