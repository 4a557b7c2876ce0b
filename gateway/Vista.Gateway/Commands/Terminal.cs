using System.Text;
using Vista.Gateway.Commands.Output;

namespace Vista.Gateway.Commands;

/// <summary>All that a command knows of the world around it, so that tests can run it in process.</summary>
/// <param name="input">Standard input.</param>
/// <param name="output">Standard output.</param>
/// <param name="error">Standard error.</param>
internal sealed class Terminal(Stream input, Stream output, Stream error)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public Stream Input => input;

    /// <summary>Gets standard output as UTF-8. It is flushed when the command ends; one that keeps running flushes it itself.</summary>
    public StreamWriter Out { get; } = new(output, Utf8, bufferSize: 1 << 14) { NewLine = "\n" };

    public TextWriter Error { get; } = new StreamWriter(error, Utf8) { AutoFlush = true, NewLine = "\n" };

    /// <summary>Gets whether a person would type the input.</summary>
    public bool IsInputInteractive { get; init; }

    /// <summary>Gets whether the output goes to a screen, and not to a pipe or a file.</summary>
    public bool IsOutputInteractive { get; init; }

    public bool IsErrorInteractive { get; init; }

    /// <summary>Gets how many columns a line of output may take.</summary>
    public Func<int> Width { get; init; } = () => 100;

    /// <summary>Gets whether the reader of the output has gone, as <c>head</c> does.</summary>
    public Func<bool> IsOutputClosed { get; init; } = () => false;

    /// <summary>Gets the reader of environment variables.</summary>
    public Func<string, string?> Variable { get; init; } = _ => null;

    /// <summary>Gets whether the output may be coloured: on a screen or with <c>FORCE_COLOR</c>, and never with <c>NO_COLOR</c>.</summary>
    public bool UsesColor => string.IsNullOrEmpty(Variable("NO_COLOR"))
        && (Variable("FORCE_COLOR") is not (null or "" or "0") || (IsOutputInteractive && Variable("TERM") != "dumb"));

    /// <summary>Colours <paramref name="text"/> if colour is on. Users' text goes through <see cref="SafeText"/> first.</summary>
    public string Paint(string text, Ink ink) => UsesColor && text.Length > 0 ? $"\e[{ink.Code}m{text}\e[0m" : text;

    public void Warn(string message) => Error.WriteLine($"vista: warning: {SafeText.Line(message)}");

    public void Fail(string message) => Error.WriteLine($"vista: {SafeText.Line(message)}");
}
