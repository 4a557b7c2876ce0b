namespace Vista.Yarp.Requests;

/// <summary>What is known of an entry of a prompt, besides whose it is.</summary>
[Flags]
internal enum PartTraits : byte
{
    None = 0,

    /// <summary>A JSON value as it is written, and not the inside of a string.</summary>
    Json = 1,

    EndsCachedPrefix = 2,

    /// <summary>The answer will cite it by offset or by block.</summary>
    Cited = 4,

    /// <summary>The result of a tool that the provider ran, which it expects back as it gave it.</summary>
    ServerTool = 8,

    /// <summary>A guardrail compares the answer with it.</summary>
    Guarded = 16,
}
