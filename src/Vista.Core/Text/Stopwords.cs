namespace Vista.Text;

/// <summary>English words that carry grammar and no topic. Negations, quantifiers, modals and conditions are not among them.</summary>
internal static class Stopwords
{
    private const string List =
        "a an the this that these those there here " +
        "i me my mine myself we us our ours ourselves you your yours yourself yourselves " +
        "he him his himself she her hers herself it its itself they them their theirs themselves " +
        "i'm i've i'd i'll we're we've we'd we'll you're you've you'd you'll he's he'd he'll she's she'd she'll it's it'll " +
        "they're they've they'd they'll that's there's here's let's " +
        "am is are was were be been being have has had having do does did doing will would " +
        "and but so as also then than too very just quite such " +
        "of in on at to for from by with about into onto upon within through during " +
        "who whom whose which what when where why how while";

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Words =
        new HashSet<string>($"{List} {List.Replace('\'', '\u2019')}".Split(' '), StringComparer.OrdinalIgnoreCase)
            .GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Says whether a word, in any case, is a stopword.</summary>
    public static bool Contains(ReadOnlySpan<char> word) => Words.Contains(word);
}
