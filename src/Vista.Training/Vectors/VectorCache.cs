using Vista.Vectors;

namespace Vista.Training.Vectors;

/// <summary>The folder that holds a user's pulled tables.</summary>
/// <param name="variable">Reads an environment variable.</param>
internal sealed class VectorCache(Func<string, string?> variable)
{
    public string Folder => variable("VISTA_CACHE") is { Length: > 0 } folder ? folder : Path.Combine(UserCache(), "vista");

    public string PathOf(PublishedVectors vectors) => Path.Combine(Folder, vectors.Name + ".vista");

    /// <summary>Tells whether the table is there, is sound, and has that weighting.</summary>
    public bool Holds(PublishedVectors vectors, VectorWeighting weighting)
    {
        try
        {
            return VectorTable.Open(PathOf(vectors)).Info.Weighting == weighting;
        }
        catch (VistaException)
        {
            return false;
        }
    }

    /// <summary>Turns the name of a pulled table into its path. Anything else, and a file of that very name, is a path already.</summary>
    /// <exception cref="VistaException">The table has not been pulled.</exception>
    public string Resolve(string nameOrPath)
    {
        if (File.Exists(nameOrPath) || PublishedVectors.All.FirstOrDefault(vectors => vectors.Name == nameOrPath) is not { } published)
        {
            return nameOrPath;
        }

        return File.Exists(PathOf(published))
            ? PathOf(published)
            : throw new VistaException($"{nameOrPath} is not in {Folder}: run 'vista vectors pull {nameOrPath}' first.");
    }

    private string UserCache()
    {
        if (variable("XDG_CACHE_HOME") is { Length: > 0 } folder)
        {
            return folder;
        }

        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);
        return OperatingSystem.IsWindows() ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
            : OperatingSystem.IsMacOS() ? Path.Combine(home, "Library", "Caches")
            : Path.Combine(home, ".cache");
    }
}
