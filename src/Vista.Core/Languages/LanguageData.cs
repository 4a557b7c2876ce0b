using System.Text.RegularExpressions;

namespace Vista.Languages;

/// <summary>
/// The data files of a language. A file has sections that open with <c>[name] what it is for</c>, and comment lines that open with
/// <c># </c>. <c>{name}</c> stands for another section. A section that a language lacks is empty.
/// </summary>
/// <remarks>
/// A list holds words, in groups that end in a semicolon, with bars between the sides of a group. In a file named <c>*.patterns.txt</c>,
/// each line of a section is one way to say a thing, as a regular expression in which a space is any white space and an apostrophe is
/// of either kind. An indented line goes on with the one above.
/// </remarks>
internal sealed partial class LanguageData
{
    private readonly Dictionary<string, Section> _sections = [];

    public LanguageData(IEnumerable<(string Name, string Text)> files)
    {
        foreach (var (file, text) in files)
        {
            List<string> lines = [];
            foreach (var line in text.Split('\n').Select(line => line.TrimEnd()))
            {
                if (Header.Match(line) is { Success: true } header)
                {
                    _sections.Add(header.Groups[1].Value, new(lines = [], file.EndsWith(".patterns.txt", StringComparison.Ordinal)));
                }
                else if (line is [' ', ..])
                {
                    lines[^1] += line.TrimStart();
                }
                else if (line is not ("" or ['#', ' ', ..]))
                {
                    lines.Add(line);
                }
            }
        }

        ListNames = [.. _sections.Where(section => !section.Value.IsPattern).Select(section => section.Key)];
    }

    public static LanguageData English { get; } = Embedded("English");

    public string[] ListNames { get; }

    [GeneratedRegex(@"^\[([a-z][a-z-]+)\] \p{Lu}")]
    private static partial Regex Header { get; }

    [GeneratedRegex(@"\{([a-z][a-z-]+)\}")]
    private static partial Regex Reference { get; }

    /// <summary>Reads the files of a folder under <c>Languages</c>.</summary>
    public static LanguageData Embedded(string folder)
    {
        var assembly = typeof(LanguageData).Assembly;
        var prefix = $"Vista.Languages.{folder}.";
        return new(assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal) && name.EndsWith(".txt", StringComparison.Ordinal))
            .Select(name =>
            {
                using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
                return (name, reader.ReadToEnd());
            }));
    }

    public bool Has(string name) => _sections.ContainsKey(name);

    /// <summary>Gives the words of a list. Of a group with sides, only the first counts.</summary>
    public string[] Words(string name) => [.. Groups(name).SelectMany(group => group[0])];

    /// <summary>Gives the groups of a list, each as its sides, each as its words.</summary>
    public string[][][] Groups(string name)
    {
        var text = string.Join(' ', _sections.GetValueOrDefault(name)?.Lines ?? []);
        return Array.ConvertAll(Split(text, ';'), group => Array.ConvertAll(Split(group, '|'), Expand));

        string[] Expand(string side) =>
            side.Contains('{')
                ? [.. Split(side, ' ').SelectMany(word => word is ['{', .., '}'] ? Words(word[1..^1]) : [word])]
                : Split(side, ' ');
    }

    /// <summary>Gives a regular expression for each line of a pattern, or for each word of a list.</summary>
    public string[] Ways(string name) => _sections.GetValueOrDefault(name) switch
    {
        null => ["(?!)"],
        { IsPattern: true } section => [.. section.Lines.Select(line => Reference.Replace(Loosen(line), AnyWay))],
        _ => [.. Words(name).OrderByDescending(word => word.Length).Select(word => Loosen(word.Replace(".", @"\.").Replace('_', ' ')))],
    };

    private static string Loosen(string way) => way.Replace(" ", @"\s").Replace("'", "['’]");

    private string AnyWay(Match reference) => $"(?:{string.Join('|', Ways(Known(reference.Groups[1].Value)))})";

    private static string[] Split(string text, char separator) =>
        text.Split(separator, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private string Known(string name) => Has(name) ? name : throw new InvalidDataException($"There is no section [{name}].");

    private sealed record Section(List<string> Lines, bool IsPattern);
}
