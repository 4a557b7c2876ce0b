using System.Runtime.CompilerServices;

namespace Vista.Stripping;

/// <summary>
/// A token of a <see cref="Draft"/>, with what the rules ask about it and what they decide. The default value stands for "no word here".
/// </summary>
internal struct Token
{
    public Lexeme? Lexeme;
    public ulong Key;
    public int Start;
    public int Length;
    public WordKind Kind;

    /// <summary>The kinds of the earlier words of its clause.</summary>
    public WordKind Earlier;

    /// <summary>The number of its clause in the text.</summary>
    public int Clause;

    public WordShape Shape;
    public Break Break;

    /// <summary>Whether the level in use lists the word.</summary>
    public bool IsListed;

    public bool IsRemoved;

    /// <summary>The name of the first rule that kept the word.</summary>
    public string? KeptBy;

    public readonly int End => Start + Length;

    public readonly bool Exists => Length > 0;

    public readonly bool IsCandidate => IsListed && KeptBy is null;

    /// <summary>Gets whether this is a noun, verb, adjective or the like.</summary>
    public readonly bool IsContent => Exists && !Is(WordKind.Grammatical);

    /// <summary>Gets whether it ends like a plural, or like a verb after "she".</summary>
    public readonly bool IsPlural => EndsWith("s") && !EndsWith("ss") && !EndsWith("us") && !EndsWith("'s");

    public readonly bool Is(WordKind kinds) => (Kind & kinds) != 0;

    public readonly bool Is(WordShape shapes) => (Shape & shapes) != 0;

    public readonly bool Is(Break breaks) => (Break & breaks) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Is(string word) => Length == word.Length && Key == WordKey.Of(word);

    public readonly bool Follows(WordKind kinds) => (Earlier & kinds) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool EndsWith(string suffix) =>
        Length > suffix.Length && (Key & ((1UL << (WordKey.BitsPerLetter * suffix.Length)) - 1)) == WordKey.Of(suffix);
}
