using Vista;

var map = VistaAnalyzer.Default.Score("The server processes each request in a separate thread.");
foreach (var word in map)
{
    Console.WriteLine($"{word.Text,-10} {word.Relevance:0.00} {word.Tier}");
}

var stripped = VistaAnalyzer.Default.Strip("Please explain why the leaves of a tree turn red in the autumn?", StripLevel.Balanced);
Console.WriteLine($"{stripped.Text} ({stripped.TokensBefore} tokens, now {stripped.TokensAfter})");

var gap = VistaAnalyzer.Default.CheckSummary(
    source: "The council approved 42 million dollars to repair the northern pier. The work will create 300 jobs.",
    summary: "The council approved 97 million dollars to repair the pier.");
Console.WriteLine($"{gap.Verdict}: {string.Join(' ', gap.Feedback)}");

var analyzer = new VistaAnalyzer(new VistaOptions { Gaps = { MinSupport = 0.6 } });
var maps = analyzer.ScoreAll(["Restart the database.", "Why is the invoice overdue?"]);

Console.WriteLine(string.Join(", ", maps.Select(scores => scores.MaxBy(word => word.Relevance).Text)));
