using System.CommandLine;

namespace Vista.Gateway.Commands.Input;

/// <summary>Where a command's text comes from: <c>FILE</c>, <c>-</c>, a pipe or <c>--text</c>, and whether it is <c>--jsonl</c>.</summary>
internal sealed class TextOptions(Terminal terminal)
{
    private readonly Argument<string?> _file = new("FILE")
    {
        Description = "The text's file, or - for standard input, which is also read when it is a pipe.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string?> _text = new("--text") { Description = "The text itself, in place of a file.", HelpName = "TEXT" };
    private readonly Option<bool> _jsonl = JsonLines.CreateOption("""{"text"}""");

    public void AddTo(Command command)
    {
        command.Add(_file);
        command.Add(_text);
        command.Add(_jsonl);
    }

    /// <summary>Tells whether the input is JSON Lines, which leaves <paramref name="format"/> no choice but JSON.</summary>
    /// <exception cref="VistaException">Another format, or <c>--text</c>, was asked for as well.</exception>
    public bool IsJsonLines(ParseResult parsed, Option format)
    {
        if (parsed.GetValue(_jsonl) && parsed.GetValue(_text) is not null)
        {
            throw new VistaException("--jsonl reads a file or standard input, so it cannot go with --text.");
        }

        return JsonLines.IsChosen(parsed, _jsonl, format);
    }

    /// <exception cref="VistaException">There is no text, there are two, or the file cannot be read.</exception>
    public string ReadText(ParseResult parsed) => parsed.GetValue(_text) switch
    {
        null => ReadWhole(GetFile(parsed)),
        var text => parsed.GetValue(_file) is { } file
            ? throw new VistaException($"Both --text and the file '{file}' were given: give one, and put quotes around a text with spaces.")
            : text,
    };

    /// <exception cref="VistaException">No file is named, and nothing is piped in.</exception>
    public InputFile GetFile(ParseResult parsed) => parsed.GetValue(_file) is null && terminal.IsInputInteractive
        ? throw new VistaException("There is no text: name a file, pipe one in, or use --text.")
        : new InputFile(terminal, parsed.GetValue(_file) ?? InputFile.StandardInput);

    private string ReadWhole(InputFile file)
    {
        var text = file.ReadText();
        if (file.IsNamedAsJsonLines)
        {
            terminal.Warn($"{file.Name} is read as one text. To answer each of its lines, add --jsonl.");
        }

        return text;
    }
}
