using System.Globalization;
using System.Text.RegularExpressions;

namespace Vista.Core.Tests.Stripping.Revision1;

/// <summary>Fills the shapes of <c>shapes.txt</c>, which explains their notation, with the words of <c>words.txt</c>.</summary>
internal sealed partial class TextGrammar(ulong seed)
{
    private ulong _state = seed;

    public static Dictionary<string, string[]> Words { get; } = Read("words.txt", line => line.Split(' '));

    public static Dictionary<string, string[]> Shapes { get; } = Read("shapes.txt", line => [line]);

    public static string PathOf(string file) => Repository.PathOf($"tests/Vista.Core.Tests/Stripping/Revision1/{file}");

    /// <summary>Gives a number below the bound, by SplitMix64, since <see cref="Random"/> may change with .NET.</summary>
    public int Next(int bound)
    {
        var bits = _state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return (int)((bits ^ (bits >> 31)) % (ulong)bound);
    }

    public string Fill(string shape, int turn = 0) => Slot().Replace(shape, slot => Fill(slot, turn)).Replace('↵', '\n');

    /// <summary>Fills each shape of a list as often as it takes to use every entry of its starred slots.</summary>
    public IEnumerable<string> Sweep(string list) =>
        from shape in Shapes[list]
        let starred = Slot().Matches(shape).Where(slot => slot.Groups["marks"].Value.Contains('*'))
        from turn in Enumerable.Range(0, starred.Select(slot => Entries(slot.Groups["name"].Value).Length).DefaultIfEmpty(4).Max())
        select Fill(shape, turn);

    private static string[] Entries(string name) =>
        name.Contains('|') ? name.Split('|')
        : name.StartsWith("U+", StringComparison.Ordinal) ? [$"{(char)int.Parse(name[2..], NumberStyles.HexNumber, null)}"]
        : Words.GetValueOrDefault(name) ?? Shapes[name];

    private static Dictionary<string, string[]> Read(string file, Func<string, string[]> entriesOf) =>
        File.ReadAllText(PathOf(file)).Split("\n== ")[1..]
            .Select(section => section.Split('\n', StringSplitOptions.RemoveEmptyEntries))
            .ToDictionary(lines => lines[0], lines => lines[1..].SelectMany(entriesOf).ToArray());

    [GeneratedRegex("⟨(?<marks>[!^]?\\*?)(?<name>[^⟩]+)⟩")]
    private static partial Regex Slot();

    private string Fill(Match slot, int turn)
    {
        var (marks, entries) = (slot.Groups["marks"].Value, Entries(slot.Groups["name"].Value));
        var text = Fill(entries[marks.Contains('*') ? turn % entries.Length : Next(entries.Length)]);
        return marks switch
        {
            ['!', ..] => text.ToUpperInvariant(),
            ['^', ..] => char.ToUpperInvariant(text[0]) + text[1..],
            _ => text,
        };
    }
}
