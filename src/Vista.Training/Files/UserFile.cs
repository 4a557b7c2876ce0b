namespace Vista.Training.Files;

/// <summary>Opens the files that users name.</summary>
internal static class UserFile
{
    /// <exception cref="VistaException">The file cannot be opened.</exception>
    public static FileStream OpenRead(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0, FileOptions.SequentialScan);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new VistaException($"Cannot read '{path}': {Explain(exception, path)}", exception);
        }
    }

    /// <summary>Gives the full path, or that of its target if it is a link.</summary>
    public static string Resolve(string path)
    {
        var file = new FileInfo(path);
        return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
    }

    /// <summary>Says in a few words why a file could not be opened.</summary>
    public static string Explain(Exception exception, string path) => exception switch
    {
        _ when Directory.Exists(path) => "it is a folder, not a file.",
        FileNotFoundException or ArgumentException => "there is no such file.",
        DirectoryNotFoundException => "its folder does not exist.",
        UnauthorizedAccessException => "permission is denied.",
        _ => exception.Message,
    };
}
