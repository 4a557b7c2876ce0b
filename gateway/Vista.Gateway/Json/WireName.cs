namespace Vista.Gateway.Json;

/// <summary>What the members of enums are called in output.</summary>
internal static class WireName
{
    /// <summary>Gives the name in lower case, without allocating.</summary>
    public static string Of<T>(T value)
        where T : struct, Enum => Names<T>.Lowercase[Array.IndexOf(Names<T>.AsDeclared, Enum.GetName(value))];

    private static class Names<T>
        where T : struct, Enum
    {
        public static readonly string[] AsDeclared = Enum.GetNames<T>();
        public static readonly string[] Lowercase = Array.ConvertAll(AsDeclared, name => name.ToLowerInvariant());
    }
}
