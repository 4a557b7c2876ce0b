using System.Text.Json;

namespace Vista.Core.Tests.Gaps;

/// <summary>Runs the model-labelled pairs in cases.jsonl, whose sources and answers have JSON, tables, citations and the like.</summary>
public sealed class StructuredCaseTests
{
    private static readonly Case[] Cases =
    [
        .. File.ReadLines(Repository.PathOf("tests/Vista.Core.Tests/Gaps/cases.jsonl"))
            .Select(line => JsonSerializer.Deserialize<Case>(line, JsonSerializerOptions.Web)!),
    ];

    public static TheoryData<string> Kinds => [.. Cases.Select(each => each.Kind).Distinct()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void EveryCaseOfAKind_GetsItsVerdictAndItsSpans(string kind) => Assert.All(Cases.Where(each => each.Kind == kind), each =>
    {
        var report = each.Question is null
            ? VistaAnalyzer.Default.CheckSummary(each.Source, each.Summary)
            : VistaAnalyzer.Default.CheckAnswer(each.Source, each.Question, each.Summary);
        var unsupported = string.Join(" | ", report.Unsupported.Select(span => span.Text));
        var missing = string.Join(" | ", report.Missing.Select(concept => concept.Text));

        Assert.Contains(report.Verdict.ToString().ToLowerInvariant(), each.Verdict);
        Assert.All(each.Unsupported ?? [], text => Assert.Contains(text, unsupported, StringComparison.OrdinalIgnoreCase));
        Assert.All(each.Fine ?? [], text => Assert.DoesNotContain(text, unsupported, StringComparison.OrdinalIgnoreCase));
        Assert.All(each.Missing ?? [], text => Assert.Contains(text, missing, StringComparison.OrdinalIgnoreCase));
        Assert.All(each.Present ?? [], text => Assert.DoesNotContain(text, missing, StringComparison.OrdinalIgnoreCase));
    });

    private sealed record Case(
        string Kind, string Source, string Summary, string? Question, string[] Verdict,
        string[]? Unsupported, string[]? Fine, string[]? Missing, string[]? Present);
}
