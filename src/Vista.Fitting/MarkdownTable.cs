namespace Vista.Fitting;

/// <summary>Prints a table as the docs hold it, a row at a time, since some rows take minutes.</summary>
internal static class MarkdownTable
{
    public static void Start(params IReadOnlyList<string> headings)
    {
        Console.WriteLine();
        Row(headings);
        Console.WriteLine($"|{string.Concat(headings.Select(_ => "---|"))}");
    }

    public static void Row(params IReadOnlyList<string> cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
