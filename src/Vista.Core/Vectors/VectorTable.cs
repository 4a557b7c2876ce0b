using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Vista.Vectors;

/// <summary>
/// Words and their vectors. A table is immutable, safe for any number of threads, and stays open for the life of the process.
/// </summary>
internal sealed class VectorTable
{
    private static readonly Lazy<VectorTable> Embedded = new(OpenEmbedded);
    private static readonly ConcurrentDictionary<string, VectorTable> Opened = new();

    private readonly VectorFile _file;
    private readonly StoredRows _rows;

    public VectorTable(NativeBlock bytes, Stream stream)
    {
        _file = new VectorFile(bytes, stream);
        Index = _file.Index;
        _rows = new StoredRows(bytes, _file.Header);
        (Stride, HasCapitals) = (_file.Header.Stride, _file.MayHaveCapitals);
    }

    public static VectorTable BuiltIn => Embedded.Value;

    /// <summary>Gets what tells it from every other table that this process has opened.</summary>
    public Guid Id { get; } = Guid.NewGuid();

    public VectorTableInfo Info => _file.Info;

    /// <inheritdoc cref="VectorFile.Fingerprint"/>
    public string Fingerprint => _file.Fingerprint;

    public int Count => _file.Header.Count;

    public int Dimensions => _file.Header.Dimensions;

    /// <inheritdoc cref="VectorFileHeader.Stride"/>
    public int Stride { get; }

    /// <summary>Gets whether a word may have an ASCII capital. Where none has, lookups as written are spared.</summary>
    public bool HasCapitals { get; }

    public WordIndex Index { get; }

    public PieceCache Pieces => field ??= new();

    /// <summary>Opens and verifies a file, or gives the table that it was opened as before, if it has not changed since.</summary>
    /// <exception cref="VistaException">The file is missing, damaged or of a newer version.</exception>
    public static VectorTable Open(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, bufferSize: 0);
            var edition = $"{file.Length}:{File.GetLastWriteTimeUtc(file.SafeFileHandle).Ticks}:{file.Name}";
            return Opened.GetOrAdd(edition, static (_, file) => NativeBlock.Map(file, bytes => new VectorTable(bytes, file)), file);
        }
        catch (InvalidDataException exception)
        {
            throw new VistaException($"{path} {exception.Message}.", exception);
        }
        catch (Exception exception) when (exception is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new VistaException($"The vector file {path} does not exist.", exception);
        }
        catch (Exception exception)
            when (exception is IOException or UnauthorizedAccessException or NotSupportedException or ArgumentException)
        {
            throw new VistaException($"The vector file {path} cannot be read: {exception.Message}", exception);
        }
    }

    /// <summary>Gives the row of a word in any case, or -1.</summary>
    public int Find(ReadOnlySpan<char> word)
    {
        var row = Find(word, SpellingForm.Lowercase);
        return row >= 0 ? row : Find(word, SpellingForm.AsWritten);
    }

    /// <summary>Gives the row of a word in one form, or -1.</summary>
    [SkipLocalsInit]
    public int Find(ReadOnlySpan<char> word, SpellingForm form)
    {
        Span<byte> spelling = stackalloc byte[Spelling.MaxBytes + WordHash.Block];
        return word.Length > Spelling.MaxChars ? -1 : Index.Find(WordHash.Of(spelling, Spelling.Write(word, form, spelling)));
    }

    /// <inheritdoc cref="StoredRows.Prefetch"/>
    public void PrefetchRows(ReadOnlySpan<int> rows) => _rows.Prefetch(rows);

    /// <inheritdoc cref="StoredRows.Copy"/>
    public void CopyRows(ReadOnlySpan<int> rows, Span<float> vectors) => _rows.Copy(rows, vectors);

    /// <summary>Gives a copy of a vector, without padding.</summary>
    public float[] Row(int row)
    {
        var vector = new float[Stride];
        CopyRows([row], vector);
        return vector[..Dimensions];
    }

    public string[] ReadWords() => _file.ReadWords();

    private static VectorTable OpenEmbedded()
    {
        using var resource = typeof(VectorTable).Assembly.GetManifestResourceStream("builtin.vista") as UnmanagedMemoryStream
            ?? throw new VistaException("This build of Vista.Core has no built-in vectors.");
        return new VectorTable(NativeBlock.Of(resource), resource);
    }
}
