using System.Text.Json;
using Microsoft.SemanticKernel;

namespace Vista.SemanticKernel.Tests;

public sealed class PluginTests
{
    [Fact]
    public async Task Template_CanStripAVariable()
    {
        var provider = new Provider();

        await WithPlugin(provider.Kernel()).AskAsync(false, "{{vista.strip $q level='aggressive'}}", new() { ["q"] = Texts.Question });

        Assert.Equal([Texts.Stripped(Texts.Question)], provider.Only.Texts);
    }

    [Theory, InlineData("{{vista.compress $notes question=$q ratio='0.2'}}", false), InlineData("{{$notes}}\n\nQuestion: {{$q}}", true)]
    public async Task TemplateOrFilter_CompressesAVariable(string template, bool hasFilter)
    {
        var provider = new Provider();
        var builder = hasFilter ? provider.Kernel().AddVista(options => options.Compress = CompressLevel.ToRatio(0.2)) : provider.Kernel();

        await WithPlugin(builder).AskAsync(false, template, new() { ["notes"] = Handbook.Material, ["q"] = Handbook.Question });

        Assert.Contains(Handbook.Answer, provider.Only.Texts[0]);
        Assert.Contains(Handbook.Mark, provider.Only.Texts[0]);
    }

    [Fact]
    public async Task Model_IsOfferedTheFunctionsAndCanCallOne()
    {
        var provider = new Provider(Reply.Calling("vista-check_summary"), "Done.");
        var kernel = WithPlugin(provider.Kernel());
        kernel.FunctionInvocationFilters.Add(new FunctionFilter((context, next) =>
        {
            (context.Arguments["source"], context.Arguments["summary"]) = (Texts.Source, Texts.CarelessSummary);
            return next(context);
        }));

        await kernel.AskAsync(false, "Check it.", new(Kernels.AutoTools));

        var tools = provider.Requests[0].Json.GetProperty("tools").EnumerateArray();
        var names = tools.Select(tool => tool.GetProperty("function").GetProperty("name").GetString());
        var result = JsonElement.Parse(provider.Requests[1].Texts[^1]);
        Assert.Equal(
            ["vista-score", "vista-strip", "vista-compress", "vista-check_summary", "vista-check_answer"], names);
        Assert.Equal("unsupported", result.GetProperty("verdict").GetString());
        Assert.Contains("Alvarez", result.GetProperty("unsupported").ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Answers.Right, "pass")]
    [InlineData(Answers.Wrong, "unsupported")]
    public async Task CheckAnswer_JudgesOnSupportAlone(string answer, string verdict)
    {
        var arguments = new KernelArguments { ["source"] = Answers.Passages, ["question"] = Answers.Question, ["answer"] = answer };

        var json = await WithPlugin(Kernel.CreateBuilder()).InvokeAsync<string>("vista", "check_answer", arguments, Clients.Token);

        Assert.Equal(verdict, JsonElement.Parse(json!).GetProperty("verdict").GetString());
        Assert.DoesNotContain("missing", json, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Score_ListsTheTopWordsHighestFirst()
    {
        var kernel = WithPlugin(Kernel.CreateBuilder().AddVista());

        var json = await kernel.InvokeAsync<string>("vista", "score", new() { ["text"] = Texts.Source, ["count"] = "3" }, Clients.Token);

        var expected = VistaAnalyzer.Default.Score(Texts.Source).OrderByDescending(word => word.Relevance)
            .Select(word => word.Text).Distinct();
        Assert.Equal(expected.Take(3), JsonElement.Parse(json!).EnumerateArray().Select(word => word.GetProperty("text").GetString()));
    }

    private static Kernel WithPlugin(IKernelBuilder builder)
    {
        builder.Plugins.AddFromType<VistaPlugin>("vista");
        return builder.Build();
    }
}
