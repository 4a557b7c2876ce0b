using Microsoft.Data.Sqlite;

namespace Vista.Gateway.Store;

/// <summary>
/// The layout of the store file. A record is the same JSON as in Redis, and its figures name themselves, so neither a new field nor a
/// new <see cref="Fact"/> changes it.
/// </summary>
internal static class SqliteSchema
{
    public const int Version = 1;

    // "Vsta", in the file's header.
    private const int ApplicationId = 0x56737461;

    // The text is kept apart from "exchanges", so that filters and totals read narrow rows. SqliteIndex adds its own tables.
    private const string Tables = """
        CREATE TABLE exchanges (
          place INTEGER PRIMARY KEY, id TEXT NOT NULL, added_at INTEGER NOT NULL, size INTEGER NOT NULL,
          template TEXT, model TEXT, route TEXT, verdict TEXT, user TEXT, session TEXT, figures BLOB NOT NULL);
        CREATE INDEX exchanges_by_id ON exchanges (id);
        CREATE TABLE records (place INTEGER PRIMARY KEY, summary TEXT NOT NULL, exchange TEXT NOT NULL);
        CREATE TABLE totals (count INTEGER NOT NULL, size INTEGER NOT NULL, probe BLOB);
        INSERT INTO totals (count, size) VALUES (0, 0);
        """;

    /// <summary>Readies a connection for writing, and lays out an empty file. A file that is refused is not changed.</summary>
    public static void Prepare(SqliteConnection connection)
    {
        if (IsEmpty(connection))
        {
            connection.Execute("PRAGMA auto_vacuum = INCREMENTAL");
            using var transaction = connection.BeginTransaction();

            // Another gateway may have got there first.
            if (IsEmpty(connection))
            {
                connection.Execute($"{Tables} PRAGMA application_id = {ApplicationId}; PRAGMA user_version = {Version};");
            }

            transaction.Commit();
        }

        Check(connection);

        // With a log, readers never wait for the writer, and a kill loses no commit. A power cut may lose the last ones, never the file.
        connection.Execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA secure_delete = ON;");
    }

    /// <summary>Refuses a file that is not Vista's, or is newer than this code.</summary>
    public static void Check(SqliteConnection connection)
    {
        var version = connection.Scalar<long>("PRAGMA user_version");
        var isOwn = connection.Scalar<long>("PRAGMA application_id") == ApplicationId;
        if (!isOwn || version > Version)
        {
            throw new StoreUnavailableException(SqliteFaults.Store, isOwn ? SqliteFaults.Newer(version) : SqliteFaults.Foreign);
        }
    }

    private static bool IsEmpty(SqliteConnection connection) =>
        connection.Scalar<long>("SELECT (SELECT count(*) FROM sqlite_schema) OR application_id FROM pragma_application_id") == 0;
}
