using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace Vista.Gateway.Store;

/// <summary>Names why the store file failed. The words are fixed and hold no path, since the health route shows them to anyone.</summary>
internal static class SqliteFaults
{
    public const string Store = "The store file";
    public const string Damaged = "It is damaged, or is no SQLite file: move it away, and Vista starts a new one.";
    public const string Foreign = "It is another program's database, and is left as it is: name another file.";

    private const string Forbidden = "It or its folder is read-only, or belongs to another user.";

    public static string Newer(long version) =>
        $"It has format version {version}, and this Vista reads version {SqliteSchema.Version}: upgrade Vista, or name another file.";

    public static string Explain(Exception exception) => exception switch
    {
        StoreUnavailableException known => known.Cause,
        SqliteException { SqliteErrorCode: SQLITE_FULL } => "Its disk is full.",
        SqliteException { SqliteErrorCode: SQLITE_CORRUPT or SQLITE_NOTADB or SQLITE_ERROR } => Damaged,
        SqliteException { SqliteErrorCode: SQLITE_BUSY or SQLITE_LOCKED } => "Another program has locked it.",
        SqliteException { SqliteErrorCode: SQLITE_READONLY or SQLITE_PERM } or UnauthorizedAccessException => Forbidden,
        SqliteException { SqliteErrorCode: SQLITE_CANTOPEN } or DirectoryNotFoundException =>
            "It cannot be opened: check that its folder exists, and may be written to.",
        SqliteException { SqliteErrorCode: SQLITE_IOERR } or IOException => "Its disk is full, over a quota, or failing.",
        TypeInitializationException or DllNotFoundException => "Vista has no SQLite library for this kind of machine.",
        _ => "It gave an unexpected error.",
    };
}
