using System.Collections.Frozen;

namespace Vista.Stripping;

/// <summary>Applies the words that the settings add to keep and to drop.</summary>
internal sealed class UserWords(StrippingOptions options)
{
    private readonly FrozenSet<string> _keep = options.Keep.ToFrozenSet(StringComparer.OrdinalIgnoreCase);
    private readonly FrozenSet<string> _drop = options.Drop.ToFrozenSet(StringComparer.OrdinalIgnoreCase);

    public static void Validate(StrippingOptions options)
    {
        foreach (var word in options.Keep)
        {
            RequireOneWord(word, "Stripping:Keep");
        }

        foreach (var word in options.Drop)
        {
            RequireOneWord(word, "Stripping:Drop");
            if (Language.English.Lexemes.Of(word).Is(WordKind.Decisive))
            {
                throw new VistaException(
                    $"The setting Stripping:Drop holds \"{word}\", but negations, quantifiers, modals, comparisons, conditions, "
                    + "\"or\" and numbers are never removed.");
            }
        }
    }

    public void Apply(Draft draft)
    {
        if (_keep.Count + _drop.Count == 0)
        {
            return;
        }

        var keep = _keep.GetAlternateLookup<ReadOnlySpan<char>>();
        var drop = _drop.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (ref var word in draft.Words)
        {
            var letters = draft.Text.AsSpan(word.Start, word.Length);
            if (drop.Contains(letters))
            {
                word.IsListed = true;
                word.Kind |= WordKind.Dropped;
            }

            if (word.IsListed && keep.Contains(letters))
            {
                word.KeptBy = "keep-list";
            }
        }
    }

    private static void RequireOneWord(string? word, string setting)
    {
        if (word is null || Tokenizer.Split(word) is not [var only] || only.Length != word.Length)
        {
            throw new VistaException($"The setting {setting} holds \"{word?.ReplaceLineEndings(" ")}\", but each entry must be one word.");
        }
    }
}
