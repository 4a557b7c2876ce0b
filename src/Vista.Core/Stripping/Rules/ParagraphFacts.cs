namespace Vista.Stripping;

/// <summary>What is true of a word's whole paragraph.</summary>
/// <param name="Level">The level at which it is stripped.</param>
/// <param name="IsEnglish">Whether its common words are those of English.</param>
/// <param name="HasVariables">Whether it has a lone "b", so that its "a" may be a name too.</param>
/// <param name="HasOnePerson">Whether every "he" or "she" in it can only mean one person.</param>
internal readonly record struct ParagraphFacts(StripLevel Level, bool IsEnglish, bool HasVariables, bool HasOnePerson)
{
    public static ParagraphFacts Of(string text, ReadOnlySpan<Token> paragraph, StripLevel level)
    {
        var (language, people) = (EnglishText.Tally(paragraph), 0);
        bool hasVariables = false, hasHe = false, hasShe = false, hasSubject = false;
        ulong lastName = 0;
        foreach (ref readonly var word in paragraph)
        {
            hasVariables |= word.Is("b") && text.At(word.Start - 1) is not ('.' or '-');
            if (word.Is(WordKind.Pronoun | WordKind.Possessive))
            {
                hasHe |= word.Is("he") || word.Is("his") || word.Is("him");
                hasSubject |= word.Is("he") || word.Is("she");
                hasShe |= word.Is("she") || word.Is("her");
            }
            else if (word.Is(WordKind.Person))
            {
                people++;
            }
            else if (word.Is(WordShape.Capitalized) && (word.Kind & ~WordKind.Foreign) == 0)
            {
                var name = word.EndsWith("'s") ? word.Key >> (2 * WordKey.BitsPerLetter) : word.Key;

                // A name that is first met as an object leaves the subject before it as a second person.
                people += name == lastName ? 0 : word.Is(Break.StartsClause) ? 1 : 2;
                lastName = name;
            }
        }

        return new ParagraphFacts(level, language.Native > 4 * language.Foreign, hasVariables,
            people == 1 && hasSubject && hasHe != hasShe);
    }
}
