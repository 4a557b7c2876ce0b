using System.Numerics;

namespace Vista.Stripping;

/// <summary>Asks the word rules about each listed word of a paragraph. The first that keeps a word gives its name.</summary>
internal static class WordRules
{
    private static readonly WordRule[] All =
    [
        new("punctuation", WordKind.Any, GeneralRules.TouchesPunctuation),
        new("negation", WordKind.Any, GeneralRules.IsUnderNegation),
        new("name", WordKind.Any, GeneralRules.IsPartOfName),
        new("mention", WordKind.Any, GeneralRules.IsMentioned),
        new("number", WordKind.Any, GeneralRules.SeparatesNumbers),
        new(EnglishText.RuleName, WordKind.Any, GeneralRules.TouchesForeignWord),
        new("variable", WordKind.Article, ArticleRules.IsVariable),
        new("quantity", WordKind.Article, ArticleRules.IsRateOrAmount),
        new("set-phrase", WordKind.Article, ArticleRules.ChangesNextWord),
        new("content", WordKind.Filler, ArticleRules.IsFillerWithMeaning),
        new("question", WordKind.Copula | WordKind.Auxiliary, VerbRules.MarksQuestion),
        new("passive", WordKind.Copula, VerbRules.MarksPassive),
        new("main-verb", WordKind.Copula, VerbRules.IsNeededCopula),
        new("main-verb", WordKind.Auxiliary, VerbRules.IsNeededAuxiliary),
        new("coordination", WordKind.Connective, ConnectiveRules.JoinsWords),
        new("reference", WordKind.Relative, ConnectiveRules.PointsOrAsks),
        new("reference", WordKind.Demonstrative, PronounRules.TellsWhich),
        new("role", WordKind.Pronoun, PronounRules.TellsWho),
        new("role", WordKind.Possessive, PronounRules.TellsWhose),
        new("direction", WordKind.To, InfinitiveRules.IsNeededTo),
        new("content", WordKind.Preposition, PrepositionRules.HasOwnMeaning),
        new("direction", WordKind.Preposition, PrepositionRules.GivesDirection),
        new("time", WordKind.Preposition, PrepositionRules.GivesTime),
        new("quantity", WordKind.Preposition, PrepositionRules.GivesAmount),
        new("set-phrase", WordKind.Preposition, PrepositionRules.IsInSetPhrase),
        new("role", WordKind.Preposition, PrepositionRules.RelatesPeople),
    ];

    private static readonly WordRule[][] ByKind =
        [.. Enumerable.Range(0, 32).Select(bit => Array.FindAll(All, rule => rule.Kinds.HasFlag((WordKind)(1u << bit))))];

    public static void Apply(string text, Span<Token> paragraph, StripLevel level)
    {
        var paragraphFacts = ParagraphFacts.Of(text, paragraph, level);
        for (int start = 0, end; start < paragraph.Length; start = end)
        {
            end = Draft.EndOf(paragraph, start, Break.StartsSentence);
            var sentence = paragraph[start..end];
            var kinds = WordKind.None;
            foreach (ref readonly var word in sentence)
            {
                kinds |= word.Kind;
            }

            EnglishText.KeepOtherLanguages(sentence, paragraphFacts.IsEnglish);
            var facts = new SentenceFacts(kinds, text.AsSpan(sentence[^1].End).StartsWith('?'));
            for (var i = 0; i < sentence.Length; i++)
            {
                if (sentence[i].IsCandidate)
                {
                    sentence[i].KeptBy = FirstToKeep(new WordInContext(text, sentence, i, facts, paragraphFacts));
                }
            }
        }
    }

    private static string? FirstToKeep(in WordInContext at)
    {
        foreach (var rule in ByKind[BitOperations.TrailingZeroCount((uint)at.Word.Kind)])
        {
            if (rule.Keeps(at))
            {
                return rule.Name;
            }
        }

        return null;
    }
}
