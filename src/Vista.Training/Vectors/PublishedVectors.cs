namespace Vista.Training.Vectors;

/// <summary>Word vectors that can be pulled by name.</summary>
/// <param name="Name">What users call them.</param>
/// <param name="Address">Where their authors publish them.</param>
/// <param name="Entry">The file within that archive.</param>
/// <param name="Sha256">The checksum of that file, unpacked.</param>
internal sealed record PublishedVectors(string Name, string Address, string Entry, string Sha256)
{
    public static IReadOnlyList<PublishedVectors> All { get; } =
    [
        new(
            "glove-50d",
            "https://downloads.cs.stanford.edu/nlp/data/glove.6B.zip",
            "glove.6B.50d.txt",
            "d8f717f8dd4b545cb7f418ef9f3d0c3e6e68a6f48b97d32f8b7aae40cb31f96f"),
    ];

    /// <exception cref="VistaException">There are none of that name.</exception>
    public static PublishedVectors Named(string name) => All.FirstOrDefault(vectors => vectors.Name == name)
        ?? throw new VistaException($"Cannot pull '{name}': use {string.Join(", ", All.Select(vectors => vectors.Name))}.");
}
