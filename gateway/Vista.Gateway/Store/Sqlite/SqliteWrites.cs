using System.Text;
using System.Text.Json;
using Microsoft.Data.Sqlite;

namespace Vista.Gateway.Store;

/// <summary>The changes that are made to the store file. The caller holds the transaction.</summary>
internal static class SqliteWrites
{
    /// <summary>The most exchanges that go in one transaction, so that a long backlog does not hold up new ones.</summary>
    public const int MostEvicted = 512;

    public static void Insert(SqliteConnection connection, StoredExchange masked, long now)
    {
        var summary = masked.Summary;
        var (summaryJson, exchangeJson) = Serialize(masked);
        var words = string.Join(' ', SearchWords.Of(masked.Texts()));
        var size = summaryJson.Length + exchangeJson.Length + Encoding.UTF8.GetByteCount(words);
        var place = connection.Scalar<long>(
            "INSERT INTO exchanges VALUES (NULL, ?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10); SELECT last_insert_rowid()",
            summary.Id,
            now,
            size,
            summary.Template,
            summary.Model,
            summary.Route,
            summary.Verdict?.ToString(),
            summary.User,
            summary.Session,
            Figure.Pack(ExchangeFacts.Of(masked).Figures));
        connection.Execute("INSERT INTO records VALUES (?1, CAST(?2 AS TEXT), CAST(?3 AS TEXT))", place, summaryJson, exchangeJson);
        SqliteIndex.Add(connection, place, words);
        connection.Execute("UPDATE totals SET count = count + 1, size = size + ?1", size);
    }

    /// <summary>Writes an exchange over its record, if that is still there. Its words in the index are the same.</summary>
    public static void Revise(SqliteConnection connection, StoredExchange masked)
    {
        if (connection.Scalar<long?>("SELECT place FROM exchanges WHERE id = ?1", masked.Summary.Id) is not { } place)
        {
            return;
        }

        var (summaryJson, exchangeJson) = Serialize(masked);
        var growth = summaryJson.Length + exchangeJson.Length
            - connection.Scalar<long>("SELECT octet_length(summary) + octet_length(exchange) FROM records WHERE place = ?1", place);
        connection.Execute(
            "UPDATE exchanges SET size = size + ?2, verdict = ?3, figures = ?4 WHERE place = ?1",
            place,
            growth,
            masked.Summary.Verdict?.ToString(),
            Figure.Pack(ExchangeFacts.Of(masked).Figures));
        connection.Execute(
            "UPDATE records SET summary = CAST(?2 AS TEXT), exchange = CAST(?3 AS TEXT) WHERE place = ?1",
            place,
            summaryJson,
            exchangeJson);
        connection.Execute("UPDATE totals SET size = size + ?1", growth);
    }

    /// <summary>Deletes the oldest exchanges while a bound is broken, and gives how many went.</summary>
    public static int Evict(SqliteConnection connection, StoreOptions limits, long oldestKept)
    {
        var (count, size) = connection.Rows("SELECT count, size FROM totals").Select(row => (row.GetInt64(0), row.GetInt64(1))).First();
        var (evicted, last) = (0, 0L);
        foreach (var row in connection.Rows("SELECT place, size, added_at FROM exchanges ORDER BY place LIMIT ?1", MostEvicted))
        {
            // JSON's escapes can make one exchange larger than the whole store, and the latest must not push itself out.
            if (count <= limits.MaxCount && (size <= limits.MaxBytes || count == 1) && row.GetInt64(2) >= oldestKept)
            {
                break;
            }

            (evicted, last, count, size) = (evicted + 1, row.GetInt64(0), count - 1, size - row.GetInt64(1));
        }

        if (evicted > 0)
        {
            var first = connection.Scalar<long>("SELECT min(place) FROM exchanges");
            connection.Execute("DELETE FROM exchanges WHERE place <= ?1", last);
            connection.Execute("DELETE FROM records WHERE place <= ?1", last);
            SqliteIndex.Remove(connection, first, last);
            connection.Execute("UPDATE totals SET count = ?1, size = ?2", count, size);
        }

        return evicted;
    }

    private static (byte[] Summary, byte[] Exchange) Serialize(StoredExchange masked) => (
        JsonSerializer.SerializeToUtf8Bytes(masked.Summary, StoreJson.Default.ExchangeSummary),
        JsonSerializer.SerializeToUtf8Bytes(masked, StoreJson.Default.StoredExchange));
}
