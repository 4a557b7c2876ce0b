using System.Collections;
using System.Reflection;
using System.Text.Json;

namespace Vista.Extensions.AI;

/// <summary>Reads the objects of providers' SDKs, none of which Vista references.</summary>
internal static class ProviderObjects
{
    private const BindingFlags AnyInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    public static object? Property(this object? owner, string name) => owner?.GetType().GetProperty(name)?.GetValue(owner);

    /// <summary>Reads a field or property that is not public. Gives null when a version of the SDK has none of that name.</summary>
    public static object? Hidden(this object? owner, string name) =>
        owner?.GetType().GetField(name, AnyInstance)?.GetValue(owner) ?? owner?.GetType().GetProperty(name, AnyInstance)?.GetValue(owner);

    public static IEnumerable<object> Items(this object? owner, string name) => (owner.Property(name) as IEnumerable)?.Cast<object>() ?? [];

    /// <summary>Gives a model of OpenAI's SDK as it came over the wire, with the fields that the SDK has no property for.</summary>
    public static JsonElement? ToWireJson(this object? model)
    {
        var persistable = model?.GetType().GetInterfaces().FirstOrDefault(type => type.Name == "IPersistableModel`1");
        if (persistable?.GetMethod("Write") is not { } write)
        {
            return null;
        }

        var options = write.GetParameters()[0].ParameterType.GetProperty("Json")?.GetValue(null);
        return write.Invoke(model, [options])?.ToString() is { } json ? JsonElement.Parse(json) : null;
    }

    /// <summary>Gives the text of a field, or null when it is missing or null.</summary>
    public static string? Field(this JsonElement? json, string name) =>
        json is { } owner && owner.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? value.ToString() : null;
}
