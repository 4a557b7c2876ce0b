namespace Vista.Training.Vectors;

/// <summary>Downloads published vectors, checks them and imports them, in one pass.</summary>
internal static class VectorDownloader
{
    /// <summary>Gives the address to download: the authors' own, or the mirror's.</summary>
    /// <param name="vectors">What to download.</param>
    /// <param name="mirror">The address of a copy, or of a folder that holds one if it ends in a slash.</param>
    /// <exception cref="VistaException">The mirror is no web address.</exception>
    public static Uri Locate(PublishedVectors vectors, string? mirror)
    {
        if (!Uri.TryCreate(string.IsNullOrEmpty(mirror) ? vectors.Address : mirror, UriKind.Absolute, out var address)
            || address.Scheme is not ("http" or "https"))
        {
            throw new VistaException("The mirror must be an http or https address. For a file on disk, use 'vista vectors import'.");
        }

        return address.AbsolutePath.EndsWith('/') ? new Uri(address, Path.GetFileName(vectors.Address) + address.Query) : address;
    }

    /// <summary>Gives the address without the parts that can hold a credential.</summary>
    public static string Describe(Uri address) =>
        address.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped);

    /// <exception cref="VistaException">The download fails or has the wrong checksum. Nothing is written.</exception>
    public static void Pull(
        PublishedVectors vectors, Uri address, string output, ImportOptions options, CancellationToken cancellationToken)
    {
        try
        {
            using var file = new RemoteFile(address, cancellationToken);
            new VectorImporter(options with { Entry = vectors.Entry, Sha256 = vectors.Sha256, TableName = vectors.Name }, cancellationToken)
                .Import(file, Describe(address), output, file.Size);
        }
        catch (Exception exception) when (exception is HttpRequestException or IOException or OperationCanceledException)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var cause = exception is OperationCanceledException ? "The server stopped answering." : exception.GetBaseException().Message;
            throw new VistaException($"Cannot download {Describe(address)}: {cause}", exception);
        }
    }
}
