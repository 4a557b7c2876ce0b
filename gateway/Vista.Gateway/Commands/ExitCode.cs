namespace Vista.Gateway.Commands;

/// <summary>What the tool tells the shell.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int CheckFailed = 1;
    public const int BadInput = 2;

    /// <summary>What shells report for a process that Ctrl-C ended.</summary>
    public const int Interrupted = 130;
}
