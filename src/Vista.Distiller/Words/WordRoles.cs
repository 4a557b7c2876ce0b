using Vista.Languages;

namespace Vista.Distiller.Words;

/// <summary>The closed classes of English whose vectors get a length by rule.</summary>
internal static class WordRoles
{
    private const string Negatable = "do does did is are was were has have had ca wo would should could must need might ought ai sha";
    private const string Negations = "not no never none nor neither nothing nobody nowhere without cannot n't";
    private const string Restrictions = "only must except unless always exactly";

    private static readonly HashSet<string> Numbers =
    [
        .. "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen".Split(' '),
        .. "eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand million billion trillion".Split(' '),
        .. "dozen half twice first second third fourth fifth sixth seventh eighth ninth tenth".Split(' '),
    ];

    private static readonly HashSet<string> Fillers = [.. "please kindly really basically actually simply literally".Split(' ')];

    private static readonly HashSet<string> Qualifiers =
    [
        .. "all each every any both either or if should may might shall".Split(' '),
        .. "more less fewer most least before after until above below between over under".Split(' '),
    ];

    /// <summary>Gets the words of <see cref="WordRole.Instruction"/>. People often type a contraction without its apostrophe.</summary>
    public static IReadOnlyList<string> Instructions { get; } =
    [
        .. $"{Negations} {Restrictions}".Split(' '),
        .. Negatable.Split(' ').SelectMany(verb => new[] { verb + "n't", verb + "nt" }),
    ];

    /// <summary>Gets the contractions of a pronoun and a verb.</summary>
    public static IReadOnlyList<string> Contractions { get; } =
    [
        .. Contract("i", "m ve d ll"),
        .. Contract("you we they", "re ve d ll"),
        .. Contract("he she it that there who", "s d ll"),
        .. Contract("here what where when how let", "s"),
    ];

    public static WordRole Of(string entry) => entry switch
    {
        _ when char.IsAsciiDigit(entry.TrimStart('#')[0]) || Numbers.Contains(entry) => WordRole.Number,
        _ when Instructions.Contains(entry) => WordRole.Instruction,
        _ when Qualifiers.Contains(entry) => WordRole.Qualifier,
        _ when Language.English.IsStopword(entry) || Fillers.Contains(entry) || Contractions.Contains(entry) => WordRole.Glue,
        _ => WordRole.Content,
    };

    private static IEnumerable<string> Contract(string subjects, string verbs) =>
        subjects.Split(' ').SelectMany(subject => verbs.Split(' ').Select(verb => $"{subject}'{verb}"));
}
