using System.Runtime.CompilerServices;

namespace Vista.Languages;

/// <summary>
/// Packs a word into a number, five bits a letter and without case, so that comparing words or their endings is one instruction.
/// Of a long word the last twelve letters count. Characters outside the English alphabet share a code that no listed word has.
/// </summary>
internal static class WordKey
{
    public const int BitsPerLetter = 5;

    private const uint Apostrophe = 27;
    private const uint Other = 28;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Of(ReadOnlySpan<char> word)
    {
        ulong key = 0;
        foreach (var c in word)
        {
            key = Append(key, c);
        }

        return key;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Append(ulong key, char c) =>
        (key << BitsPerLetter) | (char.IsAsciiLetter(c) ? c & 31u : c is '\'' or '’' ? Apostrophe : Other);
}
