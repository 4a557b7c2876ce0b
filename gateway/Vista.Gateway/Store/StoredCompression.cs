namespace Vista.Gateway.Store;

/// <summary>What is kept of a <see cref="CompressionReport"/>. Its cuts are with the messages and the passages.</summary>
internal sealed record StoredCompression(string Level, bool DryRun, int TokensSaved, bool? EvidenceKept, IReadOnlyList<int> LostClaims);
