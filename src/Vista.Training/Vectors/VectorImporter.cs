using System.Security.Cryptography;
using Vista.Training.Files;
using Vista.Vectors;

namespace Vista.Training.Vectors;

/// <summary>Turns a GloVe, word2vec or fastText file into a table, one row at a time.</summary>
internal sealed class VectorImporter(ImportOptions options, CancellationToken cancellationToken = default)
{
    /// <summary>Writes the table, or nothing: after a failure, what was at <paramref name="output"/> is still there.</summary>
    /// <param name="source">The file: plain, gzipped or zipped.</param>
    /// <param name="name">What errors call it.</param>
    /// <param name="output">The table's path.</param>
    /// <param name="length">The file's length, for the progress of a stream that does not know its own.</param>
    /// <exception cref="VistaException">The file is bad, or the table cannot be written.</exception>
    public void Import(Stream source, string name, string output, long? length = null)
    {
        using var table = new AtomicFile(output);
        try
        {
            new VectorArchive(name, options, cancellationToken)
                .Unpack(source, source.CanSeek ? source.Length : length, (content, entry) => Convert(content, entry, table.Stream));
        }
        catch (InvalidDataException exception)
        {
            throw new VistaException($"{name} is a damaged or cut-off archive.", exception);
        }

        table.Commit();
    }

    private static string NameAfter(string path)
    {
        var name = Path.GetFileName(path);
        while (Path.GetExtension(name).ToLowerInvariant() is ".gz" or ".txt" or ".vec" or ".bin")
        {
            name = Path.GetFileNameWithoutExtension(name);
        }

        return name;
    }

    private void Convert(Stream content, string name, Stream table)
    {
        using var hash = options.Sha256 is null ? null : IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        using var tapped = new TappedStream(content, hash is null ? null : hash.AppendData);
        var reader = VectorFormat.Open(tapped, name, options.OnWarning);
        try
        {
            Copy(reader, name, table);
        }
        catch (InvalidDataException exception)
        {
            throw new VistaException($"{name}, {reader.Place}: the archive is damaged or cut off.", exception);
        }

        if (hash is not null && System.Convert.ToHexStringLower(hash.GetHashAndReset()) is var found && found != options.Sha256)
        {
            throw new VistaException($"{name} has the SHA-256 checksum {found}, but should have {options.Sha256}. Nothing was kept.");
        }
    }

    private void Copy(IVectorReader reader, string name, Stream table)
    {
        if (!reader.TryRead(out var word, out var vector))
        {
            throw new VistaException($"{name} holds no vectors.");
        }

        var info = new VectorTableInfo(
            options.TableName ?? NameAfter(name), vector.Length, options.Weighting, VectorEncoding.Float32, HasWordPieces: false);
        using var writer = new VectorTableWriter(table, info);
        var weighting = options.Weighting == VectorWeighting.Frequency ? new FrequencyWeighting(writer, options.OnWarning) : null;
        Action<string, Span<float>> add = weighting is null ? (text, values) => writer.Add(text, values) : weighting.Add;
        var (read, added) = (0, 0);
        do
        {
            // Crawled files have a row for white space, which no text could look up.
            if (word.Length > 0)
            {
                add(word, vector);
                added++;
            }
        }
        while (++read < options.Limit && reader.TryRead(out word, out vector));

        if (added == 0)
        {
            throw new VistaException($"{name} has vectors, but no word in front of them.");
        }

        weighting?.Complete();
        writer.Complete();
    }
}
