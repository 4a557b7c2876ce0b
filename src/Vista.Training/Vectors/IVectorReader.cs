namespace Vista.Training.Vectors;

/// <summary>Reads the rows of one format of word vectors.</summary>
internal interface IVectorReader
{
    /// <summary>Gets where in the file the reader is, as in "line 12".</summary>
    string Place { get; }

    /// <summary>Reads the next row. Every vector has the same length, and is valid until the next call.</summary>
    /// <exception cref="VistaException">The row is bad, or the file ends too soon.</exception>
    bool TryRead(out string word, out Span<float> vector);
}
