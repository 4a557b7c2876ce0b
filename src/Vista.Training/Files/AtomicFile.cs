namespace Vista.Training.Files;

/// <summary>A file that appears whole or not at all. Until <see cref="Commit"/>, what was at the path stays as it is.</summary>
internal sealed class AtomicFile : IDisposable
{
    private readonly string _path;
    private readonly FileStream _draft;

    /// <exception cref="VistaException">Nothing can be written there.</exception>
    public AtomicFile(string path)
    {
        try
        {
            _path = UserFile.Resolve(path);

            // The move would put a plain file in the place of /dev/null.
            if (Directory.Exists(_path) || Path.GetDirectoryName(_path) == "/dev" || Path.GetDirectoryName(path) == "/dev")
            {
                throw new IOException("it is a device, not a file.");
            }

            _draft = new FileStream($"{_path}.{Guid.NewGuid():N}.tmp", FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 1 << 16);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new VistaException($"Cannot write '{path}': {UserFile.Explain(exception, path)}", exception);
        }
    }

    public Stream Stream => _draft;

    public void Commit()
    {
        _draft.Flush(flushToDisk: true);
        _draft.Dispose();
        File.Move(_draft.Name, _path, overwrite: true);
    }

    public void Dispose()
    {
        try
        {
            _draft.Dispose();
        }
        finally
        {
            File.Delete(_draft.Name);
        }
    }
}
