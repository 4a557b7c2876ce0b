using System.Reflection;

namespace Vista.Gateway.Tests.Released;

/// <summary>
/// Holds the product to what was released. Each list in this folder has a line for every fact that a user can rely on. A new fact fails
/// nothing, and a lost one does. Never remove or edit a line: keep the old thing working beside the new.
/// </summary>
public sealed class ReleasedSurfaceTests
{
    [Theory]
    [InlineData("Vista.Core")]
    [InlineData("Vista.Yarp")]
    [InlineData("Vista.Extensions.AI")]
    [InlineData("Vista.SemanticKernel")]
    public void Library_KeepsItsApi(string name) => AssertKeeps(name, LibrarySurface.Of(Assembly.Load(name)));

    [Fact]
    public void Tool_KeepsItsCommandsAndFlags() => AssertKeeps("commands", ToolSurface.Commands());

    [Fact]
    public async Task Tool_KeepsItsOutputFields() => AssertKeeps("output", await ToolSurface.OutputAsync());

    [Fact]
    public async Task Gateway_KeepsItsSettings() => AssertKeeps("settings", await SettingsSurface.ReadAsync());

    [Fact]
    public async Task Gateway_KeepsItsRoutesHeadersAndFields() => AssertKeeps("http", await HttpSurface.ReadAsync());

    private static void AssertKeeps(string list, IEnumerable<string> facts)
    {
        // A release copies these files over the frozen ones, and so freezes what it added.
        var present = new SortedSet<string>(facts, StringComparer.Ordinal);
        var folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "surface"));
        File.WriteAllLines(Path.Combine(folder.FullName, $"{list}.txt"), present);

        var released = File.ReadAllLines(Repository.PathOf($"tests/Vista.Gateway.Tests/Released/{list}.txt"));
        var lost = released.Except(present).ToList();

        Assert.NotEmpty(released);
        Assert.True(lost.Count == 0, $"These were released, and are gone or changed:\n{string.Join('\n', lost)}");
    }
}
