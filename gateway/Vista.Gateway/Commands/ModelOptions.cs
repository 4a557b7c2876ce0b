using System.CommandLine;
using Vista.Training.Vectors;

namespace Vista.Gateway.Commands;

/// <summary><c>--vectors</c> and <c>--gam</c>.</summary>
internal sealed class ModelOptions(Terminal terminal)
{
    public Option<string?> Vectors { get; } = new("--vectors")
    {
        Description = "A table made by 'vista vectors import', or the name of a pulled one. The default is the built-in English table.",
        HelpName = "FILE",
    };

    public Option<string?> Gam { get; } = new("--gam")
    {
        Description = "A ranking model made by 'vista gam train'. The default is the built-in model.",
        HelpName = "FILE",
    };

    public void AddTo(Command command)
    {
        command.Add(Vectors);
        command.Add(Gam);
    }

    /// <summary>Gives default options with the two paths set; each is null if it was not given.</summary>
    /// <exception cref="VistaException">The vectors are named, but have not been pulled.</exception>
    public VistaOptions Read(ParseResult parsed) => new()
    {
        Vectors = Locate(parsed.GetValue(Vectors)),
        Gam = parsed.GetValue(Gam),
    };

    /// <summary>Turns the name of a pulled table into its path.</summary>
    public string? Locate(string? vectors) => vectors is null ? null : new VectorCache(terminal.Variable).Resolve(vectors);
}
