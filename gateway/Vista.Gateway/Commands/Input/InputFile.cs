using Vista.Training.Files;

namespace Vista.Gateway.Commands.Input;

/// <summary>A file named on the command line, where <c>-</c> is standard input.</summary>
internal sealed class InputFile(Terminal terminal, string path)
{
    public const string StandardInput = "-";

    private const int LargestText = 128 << 20;

    /// <summary>Gets what errors call the file.</summary>
    public string Name => path == StandardInput ? "Standard input" : path;

    public bool IsNamedAsJsonLines => Path.GetExtension(path).ToLowerInvariant() is ".jsonl" or ".ndjson";

    /// <exception cref="VistaException">The file cannot be opened.</exception>
    public Stream Open() => path == StandardInput ? terminal.Input : UserFile.OpenRead(path);

    /// <exception cref="VistaException">Writing <paramref name="output"/> would replace this file.</exception>
    public void RefuseAsOutput(string output)
    {
        if (File.Exists(path) && File.Exists(output) && UserFile.Resolve(path) == UserFile.Resolve(output))
        {
            throw new VistaException($"--output would overwrite the input '{path}': choose another name.");
        }
    }

    /// <summary>Reads the whole text, in any encoding that <see cref="TextDecoder"/> knows, with its line breaks as they are.</summary>
    /// <exception cref="VistaException">The file cannot be opened, is binary, or is too large.</exception>
    public string ReadText()
    {
        using var stream = Open();
        using var content = new MemoryStream();
        var chunk = new byte[1 << 16];
        for (int count; (count = stream.Read(chunk)) > 0;)
        {
            content.Write(chunk, 0, count);
            if (content.Length > LargestText)
            {
                throw new VistaException($"{Name} is larger than the limit of {LargestText >> 20} MB.");
            }
        }

        return TextDecoder.Decode(content.GetBuffer().AsSpan(0, (int)content.Length), Name, terminal.Warn);
    }
}
