using Vista.Vectors;

namespace Vista.Training.Vectors;

/// <summary>How a file of word vectors becomes a table.</summary>
internal sealed record ImportOptions
{
    public VectorWeighting Weighting { get; init; } = VectorWeighting.Frequency;

    /// <summary>Gets the file to take from a zip archive. It is needed only if the archive has several.</summary>
    public string? Entry { get; init; }

    /// <summary>Gets how many words are taken from the start of the file. The default is all of them.</summary>
    public int Limit { get; init; } = int.MaxValue;

    /// <summary>Gets the table's name. The default is the file's, without its extensions.</summary>
    public string? TableName { get; init; }

    /// <summary>Gets the checksum that the unpacked file must have, in hexadecimal. The default is not to check.</summary>
    public string? Sha256 { get; init; }

    /// <summary>Gets who is told the share of the work that is done, from 0 to 1.</summary>
    public Action<double> OnProgress { get; init; } = _ => { };

    /// <summary>Gets who is told of what is odd about the file, but no reason to refuse it.</summary>
    public Action<string> OnWarning { get; init; } = _ => { };
}
