using System.Text.Json;

namespace Vista.Gateway.Tests.Released;

/// <summary>Lists the fields of a JSON value by their paths, each once by itself and once with the kind of its value.</summary>
internal static class JsonFields
{
    public static IEnumerable<string> Of(string path, JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Object => value.EnumerateObject().SelectMany(field => Of($"{path}.{field.Name}", field.Value)).Append(path),
        JsonValueKind.Array => value.EnumerateArray().SelectMany(item => Of($"{path}[]", item)).Append(path).Append($"{path} is a list"),
        JsonValueKind.String => [path, $"{path} is text"],
        JsonValueKind.Number => [path, $"{path} is a number"],
        JsonValueKind.Null => [path],
        _ => [path, $"{path} is true or false"],
    };
}
