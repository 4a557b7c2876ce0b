namespace Vista.Vectors;

/// <summary>What a table's header says of it.</summary>
/// <param name="Name">A label for people, of at most 255 bytes in UTF-8.</param>
/// <param name="Dimensions">The number of values in a vector.</param>
/// <param name="Weighting">What was done to the values before they were stored.</param>
/// <param name="Encoding">How the values are stored.</param>
/// <param name="HasWordPieces">Whether the pieces that continue a word are entries of their own, marked <c>##</c>.</param>
internal sealed record VectorTableInfo(string Name, int Dimensions, VectorWeighting Weighting, VectorEncoding Encoding, bool HasWordPieces);

internal enum VectorWeighting : byte
{
    /// <summary>The values are the source's own.</summary>
    None,

    /// <summary>The vectors were centred, and those of frequent words shortened.</summary>
    Frequency,
}

internal enum VectorEncoding : byte
{
    /// <summary>Exact. A row is padded with zeros to a multiple of 16 values.</summary>
    Float32,

    /// <summary>A row is a 32-bit scale and one signed byte a value.</summary>
    Int8,
}
