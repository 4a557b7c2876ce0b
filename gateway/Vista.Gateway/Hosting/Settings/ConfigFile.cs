using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using Vista.Training.Files;

namespace Vista.Gateway.Hosting;

/// <summary>
/// The file of <c>--config</c>. The stock provider empties itself when a reloaded file is broken, which would send traffic
/// to the default routes; this one keeps the last good settings.
/// </summary>
internal sealed class ConfigFile : ConfigurationProvider, IConfigurationSource
{
    private byte[] _content;

    public ConfigFile(string path)
    {
        Path = path;
        _content = Read();
        Data = Parse(_content);
    }

    public string Path { get; }

    public IConfigurationProvider Build(IConfigurationBuilder builder) => this;

    /// <summary>Takes the file's new content if <paramref name="validate"/> does not throw. Refused content is not tried again.</summary>
    /// <returns>Whether the settings changed.</returns>
    public async Task<bool> RefreshAsync(Func<IEnumerable<KeyValuePair<string, string?>>, Task> validate)
    {
        var content = Read();
        if (content.AsSpan().SequenceEqual(_content))
        {
            return false;
        }

        _content = content;
        var data = Parse(content);
        await validate(data);
        Data = data;
        OnReload();
        return true;
    }

    private byte[] Read()
    {
        try
        {
            return File.ReadAllBytes(Path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var reason = Directory.Exists(Path) ? "it is a folder." : File.Exists(Path) ? exception.Message : "there is no such file.";
            throw new VistaException($"Cannot read the config file {Path}: {reason}", exception);
        }
    }

    // A guess at the code page could quietly change a path or a protected word, so it is refused.
    private byte[] ToUtf8(byte[] content)
    {
        if (EncodingSniffer.FindWide(content, out var mark) is { } wide)
        {
            return Encoding.UTF8.GetBytes(wide.GetString(content.AsSpan(mark)));
        }

        return Utf8.ToUtf16(content, new char[content.Length], out var read, out _, replaceInvalidSequences: false) == OperationStatus.Done
            ? content
            : throw new VistaException($"The config file {Path} is not UTF-8: line {content.AsSpan(0, read).Count((byte)'\n') + 1} "
                + "seems to be in Windows-1252 or another code page. Save the file as UTF-8.");
    }

    private Dictionary<string, string?> Parse(byte[] content)
    {
        try
        {
            var parsed = new ConfigurationBuilder().AddJsonStream(new MemoryStream(ToUtf8(content))).Build();
            return new(parsed.AsEnumerable(), StringComparer.OrdinalIgnoreCase);
        }
        catch (JsonException exception)
        {
            // The parser's own message can quote the file, which may hold keys.
            throw new VistaException($"The config file {Path} is not valid JSON: see line {exception.LineNumber + 1}.");
        }
        catch (Exception exception) when (exception is FormatException or InvalidOperationException)
        {
            throw new VistaException($"The config file {Path} cannot be used: {exception.Message}");
        }
    }
}
