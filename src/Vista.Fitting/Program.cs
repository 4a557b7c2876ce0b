using Vista;
using Vista.Fitting;

// Each command reads a folder, prints its figures as the docs hold them, and writes its model where it is told to.
Dictionary<string, Action<DataFolder, string>> commands = new()
{
    ["sentences"] = SentenceFitting.Run,
    ["risk"] = RiskCommand.Run,
    ["thesaurus"] = ThesaurusCompiler.Run,
};

if (args is not [var name, var folder, var output] || !commands.TryGetValue(name, out var command))
{
    Console.Error.WriteLine(
        $"Usage: dotnet run -c Release --project src/Vista.Fitting -- {string.Join('|', commands.Keys)} DATA_FOLDER OUTPUT");
    return 2;
}

try
{
    command(new DataFolder(folder), output);
    return 0;
}
catch (Exception exception) when (exception is VistaException or IOException)
{
    Console.Error.WriteLine(exception.Message);
    return 2;
}
