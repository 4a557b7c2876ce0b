using System.Runtime.CompilerServices;

namespace Vista.Languages;

/// <summary>The lists that a word is on, a bit for each of <see cref="WordList.Names"/>.</summary>
[InlineArray(Capacity / 64)]
internal struct ListSet
{
    public const int Capacity = 256;

    private ulong _first;

    public readonly bool Has(int list) => (this[(list >> 6) & ((Capacity / 64) - 1)] & (1UL << list)) != 0;

    public void Add(int list) =>
        this[list < Capacity ? list / 64 : throw new InvalidDataException("ListSet needs more room.")] |= 1UL << list;
}
