namespace Vista.Testing;

/// <summary>Finds the programs that some tests drive, such as Chromium and Redis.</summary>
internal static class OutsideProgram
{
    /// <summary>
    /// Gives the path of the first of <paramref name="names"/> that is installed. Without one the test skips, or fails in CI.
    /// </summary>
    public static string Require(params string[] names)
    {
        string[] folders = [.. (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator), "/usr/sbin"];
        var suffix = OperatingSystem.IsWindows() ? ".exe" : "";
        var path = names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name + suffix))).FirstOrDefault(File.Exists);
        if (path is null)
        {
            var reason = $"{names[0]} is not installed.";
            Assert.False(Environment.GetEnvironmentVariable("CI") == "true", reason);
            Assert.Skip(reason);
        }

        return path;
    }
}
