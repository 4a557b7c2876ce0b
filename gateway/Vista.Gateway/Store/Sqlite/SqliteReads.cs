using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Vista.Gateway.Store;

/// <summary>The queries of the store file. Each passes over what is past its age and not swept yet.</summary>
internal static class SqliteReads
{
    private const string OfIds = "exchanges.place IN (SELECT place FROM exchanges WHERE id IN (SELECT value FROM json_each(?9)))";

    public static List<ExchangeSummary> List(SqliteConnection connection, ExchangeQuery query, long oldestKept)
    {
        if (query.Search is { Words.Count: 0 })
        {
            return [];
        }

        // One transaction, so that no table of the index is dropped between two queries.
        using var snapshot = connection.BeginTransaction(deferred: true);
        var before = query.After is null ? long.MaxValue
            : connection.Scalar<long>("SELECT place FROM exchanges WHERE id = ?1", query.After);
        var rows = query.Search is null
            ? Rows("exchanges", "exchanges.place", query.Ids is null ? "1" : OfIds)
            : SqliteIndex.TablesBefore(connection, before).SelectMany(table => Rows(
                $"{table} CROSS JOIN exchanges ON exchanges.place = {table}.rowid",
                $"{table}.rowid",
                query.Ids is null ? $"{table} MATCH ?8" : $"{table} MATCH ?8 AND {OfIds}"));
        var summaries = rows.Select(row => StoreJson.Read<ExchangeSummary>((byte[])row[0]));
        return [.. summaries.OfType<ExchangeSummary>().Take(query.Limit)];

        // CROSS JOIN fixes the order of the tables. The first gives its rows in order, so nothing is sorted and a full page ends it.
        IEnumerable<SqliteDataReader> Rows(string source, string place, string condition) => connection.Rows(
            $"""
            SELECT CAST(summary AS BLOB), ?8, ?9 FROM {source} CROSS JOIN records ON records.place = exchanges.place
            WHERE {condition} AND {place} < ?1 AND added_at >= ?2
              AND (?3 IS NULL OR template = ?3) AND (?4 IS NULL OR model = ?4) AND (?5 IS NULL OR verdict = ?5)
              AND (?6 IS NULL OR user = ?6) AND (?7 IS NULL OR session = ?7)
            ORDER BY {place} DESC
            """,
            before,
            oldestKept,
            query.Template,
            query.Model,
            query.Verdict?.ToString(),
            query.User,
            query.Session,
            query.Search is null ? null : string.Join(' ', query.Search.Words.Select(Quote)),
            query.Ids is null ? null : new JsonArray([.. query.Ids.Select(id => JsonValue.Create(id))]).ToJsonString());
    }

    public static StoredExchange? Find(SqliteConnection connection, string id, long oldestKept) => StoreJson.Read<StoredExchange>(
        connection.Scalar<byte[]>(
            "SELECT CAST(exchange AS BLOB) FROM exchanges JOIN records USING (place) WHERE id = ?1 AND added_at >= ?2", id, oldestKept));

    public static IEnumerable<ExchangeFacts> Facts(SqliteConnection connection, long oldestKept) => connection
        .Rows("SELECT id, template, model, route, figures FROM exchanges WHERE added_at >= ?1 ORDER BY place DESC", oldestKept)
        .Select(row => FactsOf(row.Handle!));

    // The reader's own getters ask for each column's type first, and copy a blob, which doubles the time of a scan.
    private static ExchangeFacts FactsOf(sqlite3_stmt row) =>
        new(TextOf(row, 0), TextOf(row, 1), TextOf(row, 2), TextOf(row, 3), Figure.Unpack(raw.sqlite3_column_blob(row, 4)));

    private static string TextOf(sqlite3_stmt row, int column) => raw.sqlite3_column_text(row, column).utf8_to_string();

    // A word has no quotation mark in it, and within them nothing is an operator.
    private static string Quote(string word) => TextSearch.FindsLonger(word) ? $"\"{word}\"*" : $"\"{word}\"";
}
