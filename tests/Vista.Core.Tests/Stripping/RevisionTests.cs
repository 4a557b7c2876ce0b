using System.Text.Json;

namespace Vista.Core.Tests.Stripping;

/// <summary>Users' prompt caches depend on these outputs. Never edit the snapshot: put the change behind a new revision.</summary>
public sealed class RevisionTests
{
    [Theory]
    [InlineData(StripLevel.Safe, "safe")]
    [InlineData(StripLevel.Balanced, "balanced")]
    [InlineData(StripLevel.Aggressive, "aggressive")]
    public void Revision1_GivesItsPinnedOutput(StripLevel level, string column)
    {
        var analyzer = new VistaAnalyzer(new() { Stripping = { Revision = 1 } });
        var rows = JsonElement.Parse(File.ReadAllText(Repository.PathOf("tests/Vista.Core.Tests/Stripping/revision-1.json")));

        Assert.NotEmpty(rows.EnumerateArray());
        Assert.All(rows.EnumerateArray(), row => Assert.Equal(
            row.GetProperty(column).GetString(), analyzer.Strip(row.GetProperty("text").GetString()!, level).Text));
    }

    [Fact]
    public void LoneCarriageReturn_EndsALine_FromRevision2()
    {
        const string Text = "The shop in the harbour sells the maps.\nThe pier is old.\n\nThe ferry to the island leaves at noon.\n";

        var (usual, other) = (Strip.Hardest(Text), Strip.Hardest(Text.Replace('\n', '\r')));

        Assert.NotEmpty(other.Removed);
        Assert.Equal(usual.Text.Replace('\n', '\r'), other.Text);
    }
}
