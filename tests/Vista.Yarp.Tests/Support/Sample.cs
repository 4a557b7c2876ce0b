namespace Vista.Yarp.Tests.Support;

/// <summary>One API's way to ask <see cref="Samples.Question"/> and to answer <see cref="Samples.Reply"/>, in 11 and 7 tokens.</summary>
internal sealed record Sample(string Path, string Request, string Plain, byte[] Stream, string ToolCall)
{
    public string StreamPath { get; init; } = Path;

    public string PlainRequest => Request.Replace("STREAM", "false");

    public string StreamRequest => Request.Replace("STREAM", "true");
}
