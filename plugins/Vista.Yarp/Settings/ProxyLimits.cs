namespace Vista;

/// <summary>The bounds on what the proxy reads and holds. Only <see cref="MaxRequestBytes"/> ever refuses a call.</summary>
public sealed class ProxyLimits
{
    private const int Mebibyte = 1 << 20;

    /// <summary>
    /// Gets or sets the largest request body that is accepted, from 1 byte up. The default is 512 MiB.
    /// A route's own <c>MaxRequestBodySize</c> wins.
    /// </summary>
    public long MaxRequestBytes { get; set; } = 512 * Mebibyte;

    /// <summary>Gets or sets the largest request body that is read, from 1 byte to 1 GiB. The default is 64 MiB.</summary>
    public long MaxAnalyzedBytes { get; set; } = 64 * Mebibyte;

    /// <summary>Gets or sets how far a compressed request or answer is decoded, from 1 byte to 1 GiB. The default is 64 MiB.</summary>
    public long MaxDecodedBytes { get; set; } = 64 * Mebibyte;

    /// <summary>
    /// Gets or sets the largest plain answer, event of a stream or summary that is held or read, from 1 byte to 1 GiB.
    /// The default is 4 MiB.
    /// </summary>
    public long MaxAnswerBytes { get; set; } = 4 * Mebibyte;

    /// <summary>Gets or sets the deepest JSON that is read, from 8 to 10,000. The default is 128.</summary>
    public int MaxJsonDepth { get; set; } = 128;

    /// <summary>
    /// Gets or sets the memory that the analysis of all calls in flight may share, from 1 byte up. One call at a time may run beyond it.
    /// The default is an eighth of the memory that the process may use. A route cannot change it.
    /// </summary>
    public long MemoryBudgetBytes { get; set; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 8;

    internal ProxyLimits Clone() => (ProxyLimits)MemberwiseClone();
}
