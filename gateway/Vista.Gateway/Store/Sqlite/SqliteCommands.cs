using Microsoft.Data.Sqlite;

namespace Vista.Gateway.Store;

/// <summary>Runs SQL whose parameters are numbered: <c>?1</c> is the first value. A statement may skip no number.</summary>
internal static class SqliteCommands
{
    public static void Execute(this SqliteConnection connection, string sql, params object?[] values)
    {
        using var command = Create(connection, sql, values);
        command.ExecuteNonQuery();
    }

    /// <summary>Gives the first column of the first row, or the default when that is null or there is no row.</summary>
    public static T? Scalar<T>(this SqliteConnection connection, string sql, params object?[] values)
    {
        using var command = Create(connection, sql, values);
        return command.ExecuteScalar() is T value ? value : default;
    }

    /// <summary>Gives the same reader at each row.</summary>
    public static IEnumerable<SqliteDataReader> Rows(this SqliteConnection connection, string sql, params object?[] values)
    {
        using var command = Create(connection, sql, values);
        using var reader = command.ExecuteReader();
        while (reader.Read())
        {
            yield return reader;
        }
    }

    private static SqliteCommand Create(SqliteConnection connection, string sql, object?[] values)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        command.Parameters.AddRange(values.Select((value, i) => new SqliteParameter($"?{i + 1}", value ?? DBNull.Value)));
        return command;
    }
}
