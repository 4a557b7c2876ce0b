using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Options;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Store;

/// <summary>
/// The connections to the store file: one that writes, and one for each read. After a fault the writer's is opened afresh, so a file
/// that was mended, replaced or moved away needs no restart. Vista never deletes or replaces a file itself.
/// </summary>
internal sealed class SqliteFile(IOptionsMonitor<GatewayOptions> options) : IDisposable
{
    private const int LockSeconds = 2;

    // Checking reads the whole file. In a larger one, damage is found by the first read or write that meets it.
    private const long LargestChecked = 16 * 1024 * 1024;

    private readonly Lock _writing = new();
    private volatile SqliteConnection? _writer;
    private volatile bool _isSuspect;
    private bool _isDisposed;

    // In full, so that SQLite takes no name for one of its special ones, such as ":memory:".
    public string Path { get; } = System.IO.Path.GetFullPath(options.CurrentValue.Store.Sqlite!);

    public bool IsOpen => _writer is not null && !_isSuspect;

    public Task WriteAsync(Action<SqliteConnection> write) => RunAsync(() =>
    {
        lock (_writing)
        {
            try
            {
                ObjectDisposedException.ThrowIf(_isDisposed, this);
                write(OpenWriter());
                return true;
            }
            catch
            {
                CloseWriter();
                throw;
            }
        }
    });

    public Task<T> ReadAsync<T>(Func<SqliteConnection, T> read) => RunAsync(() =>
    {
        using var connection = Connect(SqliteOpenMode.ReadOnly);
        connection.Open();
        SqliteSchema.Check(connection);
        return read(connection);
    });

    public void Dispose()
    {
        lock (_writing)
        {
            _isDisposed = true;
            CloseWriter();
        }
    }

    // SQLite blocks, and a slow disk must not take the threads that calls run on.
    private Task<T> RunAsync<T>(Func<T> work) => Task.Factory.StartNew(
        () =>
        {
            try
            {
                return work();
            }
            catch (Exception exception) when (exception is not OperationCanceledException)
            {
                var cause = SqliteFaults.Explain(exception);
                _isSuspect |= cause == SqliteFaults.Damaged;
                throw new StoreUnavailableException(SqliteFaults.Store, cause);
            }
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
        TaskScheduler.Default);

    private SqliteConnection OpenWriter()
    {
        if (_writer is { } open && !_isSuspect && File.Exists(Path))
        {
            return open;
        }

        CloseWriter();
        CreateForOwnerOnly();
        var connection = _writer = Connect(SqliteOpenMode.ReadWriteCreate);
        connection.Open();
        SqliteSchema.Prepare(connection);
        if ((_isSuspect || new FileInfo(Path).Length <= LargestChecked) && connection.Scalar<string>("PRAGMA quick_check(1)") != "ok")
        {
            throw new StoreUnavailableException(SqliteFaults.Store, SqliteFaults.Damaged);
        }

        _isSuspect = false;
        return connection;
    }

    // SQLite gives its log the same rights as the file.
    private void CreateForOwnerOnly()
    {
        if (!OperatingSystem.IsWindows() && !File.Exists(Path))
        {
            const UnixFileMode Owner = UnixFileMode.UserRead | UnixFileMode.UserWrite;
            File.Open(Path, new FileStreamOptions
            {
                Mode = FileMode.OpenOrCreate,
                Access = FileAccess.Write,
                Share = FileShare.ReadWrite,
                UnixCreateMode = Owner,
            }).Dispose();
        }
    }

    private SqliteConnection Connect(SqliteOpenMode mode) =>
        new(new SqliteConnectionStringBuilder { DataSource = Path, Mode = mode, Pooling = false, DefaultTimeout = LockSeconds }.ToString());

    private void CloseWriter()
    {
        _writer?.Dispose();
        _writer = null;
    }
}
