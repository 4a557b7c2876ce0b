using System.Buffers;
using System.Globalization;
using System.Text;
using Vista.Gateway.Commands.Score;
using Vista.Gateway.Json;
using Vista.Gateway.Store;

namespace Vista.Gateway.Api;

/// <summary>A row for each exchange, in which users' text stays text in a spreadsheet.</summary>
internal static class ExchangeCsv
{
    // Excel spills a cell of more than 32,767 characters into the next row, where its rest could start a formula.
    private const int LongestCell = 32_000;

    private static readonly (string Name, Func<StoredExchange, object?> Read)[] Columns =
    [
        ("id", exchange => exchange.Summary.Id),
        ("startedAt", exchange => exchange.Summary.StartedAt.ToString("O", CultureInfo.InvariantCulture)),
        ("route", exchange => exchange.Summary.Route),
        ("provider", exchange => exchange.Summary.Provider),
        ("model", exchange => exchange.Summary.Model),
        ("template", exchange => exchange.Summary.Template),
        ("user", exchange => exchange.Summary.User),
        ("session", exchange => exchange.Summary.Session),
        ("durationMs", exchange => exchange.Summary.DurationMs),
        ("error", exchange => exchange.Summary.Error),
        ("inputTokens", exchange => exchange.Summary.InputTokens),
        ("outputTokens", exchange => exchange.Summary.OutputTokens),
        ("cachedTokens", exchange => exchange.Summary.CachedTokens),
        ("cost", exchange => exchange.Summary.Cost),
        ("tokensSaved", exchange => exchange.Summary.TokensSaved),
        ("dryRun", exchange => exchange.Summary.DryRun ? "true" : "false"),
        ("verdict", exchange => exchange.Summary.Verdict is { } verdict ? WireName.Of(verdict) : null),
        ("coverage", exchange => exchange.Summary.Coverage),
        ("support", exchange => exchange.Summary.Support),
        ("prompt", exchange => exchange.LastUserText()),
        ("answer", exchange => exchange.Answer),
    ];

    public static void WriteHeader(IBufferWriter<byte> output)
    {
        // Without the mark, Excel reads the file in the system's code page.
        output.Write(Encoding.UTF8.Preamble);
        Write(output, Columns.Select(column => column.Name));
    }

    public static void WriteRow(IBufferWriter<byte> output, StoredExchange exchange) =>
        Write(output, Columns.Select(column => Cell(column.Read(exchange))));

    private static void Write(IBufferWriter<byte> output, IEnumerable<string?> cells) =>
        Encoding.UTF8.GetBytes(string.Join(',', cells) + "\r\n", output);

    private static string? Cell(object? value) => value is string text
        ? ScoreCsv.Cell(text.Length <= LongestCell ? text : TextBudget.Clip(text, LongestCell) + "…")
        : Convert.ToString(value, CultureInfo.InvariantCulture);
}
