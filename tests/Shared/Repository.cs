namespace Vista.Testing;

/// <summary>Finds files of the checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relativePath) => Path.Combine(Root, relativePath);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Vista.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests are not running inside a checkout.");
        }

        return folder.FullName;
    }
}
