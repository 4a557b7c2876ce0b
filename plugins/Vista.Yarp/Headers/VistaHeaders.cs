namespace Vista.Yarp.Headers;

/// <summary>The names of the headers that Vista reads and writes.</summary>
internal static class VistaHeaders
{
    public const string Prefix = "x-vista-";

    public const string Strip = Prefix + "strip";
    public const string Compress = Prefix + "compress";
    public const string Gap = Prefix + "gap";
    public const string Bypass = Prefix + "bypass";

    public const string Id = Prefix + "id";
    public const string Relevance = Prefix + "relevance";
    public const string Warning = Prefix + "warning";
    public const string TokensSaved = Prefix + "tokens-saved";
    public const string Verdict = Prefix + "verdict";
    public const string Coverage = Prefix + "coverage";
    public const string Support = Prefix + "support";
    public const string Risk = Prefix + "risk";
    public const string Sources = Prefix + "sources";
    public const string Judge = Prefix + "judge";
    public const string Missing = Prefix + "missing";
    public const string Skipped = Prefix + "skipped";

    public const string ServerTiming = "server-timing";
    public const string ProxyBuffering = "x-accel-buffering";

    public static bool IsVistas(string name) => name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase);
}
