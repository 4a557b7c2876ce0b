using System.Collections.Frozen;

namespace Vista.Training.Vectors;

/// <summary>Words that are common and yet decide what a prompt asks for, so that weighting by frequency must not silence them.</summary>
internal static class InstructionWords
{
    private const string Negations = "not no never none nor neither nothing nobody nowhere without cannot n't";
    private const string Limits = "only must except unless always exactly";

    private const string Numbers = "zero one two three four five six seven eight nine ten eleven twelve fifteen twenty thirty forty fifty "
        + "hundred thousand million billion half twice";

    // German, Dutch, French, Spanish, Portuguese, Italian, Polish, Swedish, Turkish, Russian and Chinese.
    private const string OtherLanguages = "nicht kein keine keinen nie niemals ohne nur muss niet geen nooit zonder "
        + "pas jamais aucun aucune sans seulement nunca sin ningún solo sólo não sem nenhum apenas non mai senza nessun "
        + "bez tylko inte aldrig değil не нет никогда без только 不 没 没有 只";

    private static readonly FrozenSet<string> Words =
        $"{Negations} {Limits} {Numbers} {OtherLanguages}".Split(' ').ToFrozenSet(StringComparer.OrdinalIgnoreCase);

    public static bool Contains(string word) => Words.Contains(word)
        || word.EndsWith("n't", StringComparison.OrdinalIgnoreCase)
        || word.EndsWith("n’t", StringComparison.OrdinalIgnoreCase)
        || (word is [>= '0' and <= '9', ..] && word.All(character => character is (>= '0' and <= '9') or '.' or ','));
}
