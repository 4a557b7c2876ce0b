using System.Text.RegularExpressions;

namespace Vista.Core.Tests.Docs;

/// <summary>
/// Keeps the manual's C# compiling: each run of lines between blank ones must stand in a sample, whatever its indentation.
/// </summary>
public sealed partial class SnippetTests
{
    [Fact]
    public void EveryCSharpBlockInTheManual_ComesFromASample()
    {
        var samples = Directory.GetDirectories(Repository.PathOf("samples"))
            .SelectMany(folder => Directory.GetFiles(folder, "*.cs"))
            .Select(file => Unindent(File.ReadAllText(file)))
            .ToList();
        var snippets = Directory.GetFiles(Repository.PathOf("docs"), "*.md")
            .Concat(Directory.GetFiles(Repository.Root, "README.md"))
            .SelectMany(page => Snippets(File.ReadAllText(page)).Select(code => (Page: Path.GetFileName(page), Code: code)))
            .ToList();

        var strays = snippets.Where(snippet => !samples.Exists(sample => sample.Contains(snippet.Code, StringComparison.Ordinal))).ToList();

        Assert.NotEmpty(snippets);
        Assert.True(strays.Count == 0, string.Concat(strays.Select(stray => $"{stray.Page} has code that no sample has:{stray.Code}")));
    }

    private static IEnumerable<string> Snippets(string page) => Block().Matches(page)
        .SelectMany(block => Unindent(block.Groups["code"].Value).Split("\n\n", StringSplitOptions.RemoveEmptyEntries))
        .Select(Unindent);

    private static string Unindent(string code) => $"\n{string.Join('\n', code.Trim().Split('\n', StringSplitOptions.TrimEntries))}\n";

    [GeneratedRegex(@"```(?:csharp|cs|c#)\s*\n(?<code>.*?)```", RegexOptions.Singleline | RegexOptions.IgnoreCase)]
    private static partial Regex Block();
}
