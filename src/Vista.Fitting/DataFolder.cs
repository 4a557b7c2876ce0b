using System.Text.Json;

namespace Vista.Fitting;

/// <summary>The folder of labelled data: a subfolder for each kind, and in it a JSON Lines file for each set.</summary>
internal sealed class DataFolder(string root)
{
    private static readonly JsonSerializerOptions Strict = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>Gives the paths of a subfolder's files, by name: none if it is missing.</summary>
    public string[] Find(string subfolder, string pattern) => Path.Combine(root, subfolder) is var folder && Directory.Exists(folder)
        ? [.. Directory.GetFiles(folder, pattern).Order(StringComparer.Ordinal)]
        : [];

    /// <summary>Reads every set in a subfolder. A set's name is its file's, without the extension.</summary>
    /// <exception cref="VistaException">There is no set, or a line is not a <typeparamref name="T"/>.</exception>
    public (string Name, T[] Rows)[] ReadSets<T>(string subfolder) => Find(subfolder, "*.jsonl") is [_, ..] paths
        ? [.. paths.Select(path => (Path.GetFileNameWithoutExtension(path), ReadRows<T>(path)))]
        : throw new VistaException($"There is no .jsonl file in {Path.Combine(root, subfolder)}.");

    private static T[] ReadRows<T>(string path) =>
    [
        .. File.ReadLines(path).Index()
            .Where(line => !string.IsNullOrWhiteSpace(line.Item))
            .Select(line => Parse<T>(line.Item, path, line.Index)),
    ];

    private static T Parse<T>(string line, string path, int index)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(line, Strict) ?? throw new JsonException("The row is null.");
        }
        catch (JsonException exception)
        {
            throw new VistaException($"{path}, line {index + 1}: {exception.Message}", exception);
        }
    }
}
