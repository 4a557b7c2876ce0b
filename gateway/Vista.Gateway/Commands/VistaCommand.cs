using System.CommandLine;

namespace Vista.Gateway.Commands;

/// <summary>A command whose help ends with examples.</summary>
internal sealed class VistaCommand(string name, string description, params string[] examples) : Command(name, description)
{
    /// <summary>Gets whole command lines. The first also appears in the help of the commands above this one.</summary>
    public IReadOnlyList<string> Examples => examples;
}
