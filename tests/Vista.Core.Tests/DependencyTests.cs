using System.Text.Json;

namespace Vista.Core.Tests;

/// <summary>Holds the projects to the direction in docs/architecture.md, by what restore resolved for each, however indirectly.</summary>
public class DependencyTests
{
    [Theory]
    [InlineData("src/Vista.Core", "")]
    [InlineData("src/Vista.Training", "Vista.Core")]
    [InlineData("plugins/Vista.Yarp", "Vista.Core")]
    [InlineData("plugins/Vista.Extensions.AI", "Vista.Core")]
    [InlineData("plugins/Vista.SemanticKernel", "Vista.Core Vista.Extensions.AI")]
    [InlineData("gateway/Vista.Gateway", "Vista.Core Vista.Training Vista.Yarp")]
    public void Project_DependsOnlyOnThoseBelowIt(string project, string below) =>
        Assert.Equal(
            below, string.Join(' ', DependenciesOf(project).Where(name => name.StartsWith("Vista.", StringComparison.Ordinal)).Order()));

    [Theory]
    [InlineData("src/Vista.Core", @"AspNetCore|Yarp|SemanticKernel|Extensions\.AI|Http|OpenTelemetry")]
    [InlineData("plugins/Vista.Yarp", @"SemanticKernel|Extensions\.AI|OpenTelemetry|Redis")]
    [InlineData("plugins/Vista.Extensions.AI", "AspNetCore|Yarp|SemanticKernel")]
    [InlineData("plugins/Vista.SemanticKernel", "AspNetCore|Yarp")]
    public void Library_BringsInNoOtherHostAndNoMachineLearning(string project, string hosts)
    {
        var dependencies = DependenciesOf(project);

        Assert.Contains("Microsoft.ML.Tokenizers", dependencies);
        Assert.All(dependencies, name => Assert.DoesNotMatch($@"{hosts}|^Microsoft\.ML(?!\.Tokenizers)", name));
    }

    [Fact]
    public void Tool_NeedsNoOnnxRuntime() =>
        Assert.All(DependenciesOf("gateway/Vista.Gateway"), name => Assert.DoesNotContain("Onnx", name));

    private static string[] DependenciesOf(string project)
    {
        var assets = JsonElement.Parse(File.ReadAllBytes(Repository.PathOf($"{project}/obj/project.assets.json")));
        var frameworks = assets.GetProperty("project").GetProperty("frameworks").EnumerateObject().Single().Value
            .GetProperty("frameworkReferences");
        var libraries = assets.GetProperty("libraries").EnumerateObject();
        return [.. libraries.Concat(frameworks.EnumerateObject()).Select(entry => entry.Name.Split('/')[0])];
    }
}
