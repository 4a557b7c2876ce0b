namespace Vista.Gateway.Commands.Output;

/// <summary>A style of terminal text.</summary>
/// <param name="Code">The parameters of its escape sequence.</param>
internal sealed record Ink(string Code)
{
    public static Ink Bold { get; } = new("1");

    public static Ink Dim { get; } = new("2");

    public static Ink Good { get; } = new("1;32");

    public static Ink Warning { get; } = new("1;33");

    public static Ink Bad { get; } = new("1;31");

    public static Ink Accent { get; } = new("36");

    /// <summary>Gets red, struck through.</summary>
    public static Ink Removed { get; } = new("9;31");
}
