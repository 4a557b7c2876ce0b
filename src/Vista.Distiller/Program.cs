using Vista.Distiller;
using Vista.Distiller.Sources;
using Vista.Vectors;

if (args is not [[not '-', ..] output])
{
    Console.Error.WriteLine("Usage: dotnet run -c Release --project src/Vista.Distiller -- src/Vista.Core/Vectors/builtin.vista");
    return 2;
}

if (Path.GetDirectoryName(Path.GetFullPath(output)) is var folder && !Directory.Exists(folder))
{
    Console.Error.WriteLine($"The folder {folder} does not exist.");
    return 2;
}

using var model = new MiniLm();
var draft = output + ".tmp";
new Distillation(model).Write(draft, new Recipe());
File.Move(draft, output, overwrite: true);

var table = VectorTable.Open(output);
Console.WriteLine($"{output}: {table.Count} words, {table.Dimensions} dimensions, fingerprint {table.Fingerprint}");
return 0;
