namespace Vista.Extensions.AI;

/// <summary>Reads the objects of providers' SDKs, none of which Vista references.</summary>
internal static class ProviderObjects
{
    public static object? Property(this object? owner, string name) => owner?.GetType().GetProperty(name)?.GetValue(owner);
}
