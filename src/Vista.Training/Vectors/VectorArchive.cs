using System.IO.Compression;
using System.IO.Hashing;
using Vista.Training.Files;

namespace Vista.Training.Vectors;

/// <summary>Unpacks a plain, gzipped or zipped file, which it tells apart by content.</summary>
internal sealed class VectorArchive(string name, ImportOptions options, CancellationToken cancellationToken)
{
    // Without this, GZipStream takes a file that is cut off for one that has ended.
    static VectorArchive() => AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);

    /// <summary>Hands the unpacked content, and the name that errors should call it, to <paramref name="read"/>.</summary>
    /// <param name="source">The file.</param>
    /// <param name="length">The file's length, if it is known.</param>
    /// <param name="read">Reads the content, and gets <see cref="InvalidDataException"/> where it is damaged.</param>
    public void Unpack(Stream source, long? length, Action<Stream, string> read)
    {
        using var tapped = new TappedStream(source, Progress(length));
        var start = tapped.Peek(4);
        if (start is [(byte)'P', (byte)'K', 3, 4] or [(byte)'P', (byte)'K', 5, 6])
        {
            using var copy = source.CanSeek ? null : Spool(tapped);
            UnpackZip(copy ?? source, read);
        }
        else
        {
            using var gzip = start is [0x1F, 0x8B, ..]
                ? new GZipStream(new BufferedStream(tapped, 1 << 16), CompressionMode.Decompress)
                : null;
            read((Stream?)gzip ?? tapped, name);
        }
    }

    // A zip's table of contents is at its end.
    private static FileStream Spool(Stream source)
    {
        var copy = File.Create(Path.GetTempFileName(), 1 << 16, FileOptions.DeleteOnClose);
        try
        {
            source.CopyTo(copy);
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    private static bool IsClutter(ZipArchiveEntry entry) => entry.Name is "" or ['.', ..]
        || entry.Name.StartsWith("README", StringComparison.OrdinalIgnoreCase)
        || entry.Name.StartsWith("LICEN", StringComparison.OrdinalIgnoreCase);

    private void UnpackZip(Stream source, Action<Stream, string> read)
    {
        using var zip = new ZipArchive(source, ZipArchiveMode.Read, leaveOpen: true);
        var entry = Choose(zip);
        var (crc, progress) = (new Crc32(), Progress(entry.Length));
        using var content = entry.Open();
        using var verified = new TappedStream(content, piece =>
        {
            progress(piece);
            crc.Append(piece);
            if (piece.IsEmpty && crc.GetCurrentHashAsUInt32() != entry.Crc32)
            {
                throw new InvalidDataException("The content does not match its checksum.");
            }
        });
        read(verified, Path.Join(name, entry.FullName));
    }

    private ZipArchiveEntry Choose(ZipArchive zip)
    {
        var files = zip.Entries.Where(entry => !IsClutter(entry)).ToList();
        var chosen = options.Entry is null
            ? files
            : [.. zip.Entries.Where(entry => entry.FullName == options.Entry || entry.Name == options.Entry)];
        var listed = string.Join(", ", files.Take(10).Select(entry => entry.FullName)) + (files.Count > 10 ? ", …" : "");
        return chosen switch
        {
            [{ IsEncrypted: true }] => throw new VistaException($"{name} is protected by a password: unpack it first."),
            [var only] => only,
            [] when files.Count == 0 => throw new VistaException($"{name} holds no file of vectors."),
            [] => throw new VistaException($"{name} has no '{options.Entry}'. It holds {listed}."),
            _ => throw new VistaException($"{name} holds several files. Choose one with --entry: {listed}."),
        };
    }

    private Action<ReadOnlySpan<byte>> Progress(long? length)
    {
        var done = 0.0;
        return piece =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            done += piece.Length;
            if (length > 0)
            {
                options.OnProgress(Math.Min(1, done / length.Value));
            }
        };
    }
}
