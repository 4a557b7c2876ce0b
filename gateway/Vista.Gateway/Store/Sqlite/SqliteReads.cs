using Microsoft.Data.Sqlite;

namespace Vista.Gateway.Store;

/// <summary>The queries of the store file. Each passes over what is past its age and not swept yet.</summary>
internal static class SqliteReads
{
    public static List<ExchangeSummary> List(SqliteConnection connection, ExchangeQuery query, long oldestKept)
    {
        if (query.Search is { Words.Count: 0 })
        {
            return [];
        }

        // CROSS JOIN fixes the order of the tables. The first gives its rows in order, so nothing is sorted and a full page ends it.
        var (source, place, match) = query.Search is null
            ? ("exchanges", "exchanges.place", "")
            : ("search CROSS JOIN exchanges ON exchanges.place = search.rowid", "search.rowid", "search MATCH ?8 AND");
        var rows = connection.Rows(
            $"""
            SELECT CAST(summary AS BLOB) FROM {source} CROSS JOIN records ON records.place = exchanges.place
            WHERE {match} {place} < ?1 AND added_at >= ?2
              AND (?3 IS NULL OR template = ?3) AND (?4 IS NULL OR model = ?4) AND (?5 IS NULL OR verdict = ?5)
              AND (?6 IS NULL OR user = ?6) AND (?7 IS NULL OR session = ?7)
            ORDER BY {place} DESC
            """,
            query.After is null ? long.MaxValue : connection.Scalar<long>("SELECT place FROM exchanges WHERE id = ?1", query.After),
            oldestKept,
            query.Template,
            query.Model,
            query.Verdict?.ToString(),
            query.User,
            query.Session,
            query.Search is null ? null : string.Join(' ', query.Search.Words.Select(Quote)));
        var summaries = rows.Select(row => StoreJson.Read<ExchangeSummary>((byte[])row[0]));
        return [.. summaries.OfType<ExchangeSummary>().Take(query.Limit)];
    }

    public static StoredExchange? Find(SqliteConnection connection, string id, long oldestKept) => StoreJson.Read<StoredExchange>(
        connection.Scalar<byte[]>(
            "SELECT CAST(exchange AS BLOB) FROM exchanges JOIN records USING (place) WHERE id = ?1 AND added_at >= ?2", id, oldestKept));

    public static IEnumerable<ExchangeFacts> Facts(SqliteConnection connection, long oldestKept) => connection
        .Rows("SELECT template, model, route, figures FROM exchanges WHERE added_at >= ?1 ORDER BY place DESC", oldestKept)
        .Select(row => new ExchangeFacts(row[0] as string, row[1] as string, row[2] as string, Figure.Unpack((byte[])row[3])));

    // A word has no quotation mark in it, and within them nothing is an operator.
    private static string Quote(string word) => TextSearch.FindsLonger(word) ? $"\"{word}\"*" : $"\"{word}\"";
}
