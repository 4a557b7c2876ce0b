using Microsoft.Data.Sqlite;

namespace Vista.Gateway.Store;

/// <summary>
/// The search index, which is a table for each run of places. Deleted words stay in such a table until it is rewritten, and having
/// SQLite take them out one by one makes a write ten times slower. Only the oldest run loses exchanges, and it is quick to rewrite.
/// </summary>
internal static class SqliteIndex
{
    private const int PlacesInRun = 4096;

    public static void Add(SqliteConnection connection, long place, string words)
    {
        // The words are split already.
        var table = TableOf(place / PlacesInRun);
        connection.Execute(
            $"CREATE VIRTUAL TABLE IF NOT EXISTS {table} USING fts5 (words, tokenize = 'ascii', detail = none, columnsize = 0)");
        connection.Execute($"INSERT INTO {table} (rowid, words) VALUES (?1, ?2)", place, words);
    }

    /// <summary>Takes out the places from the first to the last, whose exchanges have been deleted.</summary>
    public static void Remove(SqliteConnection connection, long first, long last)
    {
        var oldestKept = Runs(connection)?.Oldest;
        for (var run = first / PlacesInRun; run <= last / PlacesInRun; run++)
        {
            connection.Execute(run == oldestKept ? $"DELETE FROM {TableOf(run)} WHERE rowid <= {last}" : $"DROP TABLE {TableOf(run)}");
        }
    }

    /// <summary>Rewrites the oldest run without the words that were removed. It costs nothing when that has not changed.</summary>
    public static void Scrub(SqliteConnection connection)
    {
        if (Runs(connection) is { } runs && TableOf(runs.Oldest) is var table)
        {
            connection.Execute($"INSERT INTO {table} ({table}) VALUES ('optimize')");
        }
    }

    /// <summary>Gives the tables that have places before one, the latest first.</summary>
    public static IEnumerable<string> TablesBefore(SqliteConnection connection, long place)
    {
        var (oldest, latest) = Runs(connection) ?? (0, -1);
        for (var run = Math.Min(latest, place / PlacesInRun); run >= oldest; run--)
        {
            yield return TableOf(run);
        }
    }

    private static string TableOf(long run) => $"search_{run}";

    private static (long Oldest, long Latest)? Runs(SqliteConnection connection) =>
        connection.Scalar<long?>("SELECT min(place) FROM exchanges") is { } first
            ? (first / PlacesInRun, connection.Scalar<long>("SELECT max(place) FROM exchanges") / PlacesInRun)
            : null;
}
