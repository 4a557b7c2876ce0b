using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;

namespace Vista.SemanticKernel.Tests;

public sealed class RegistrationTests
{
    [Fact]
    public async Task KernelFromAHost_TakesTheVistaSectionAndFiltersOnce()
    {
        using var recorder = new Recorder();
        var provider = new Provider();
        var builder = Host("Vista:Strip", "aggressive");
        builder.Services.AddKernel().AddOpenAIChatCompletion(Provider.Model, provider.Client()).AddVista();
        builder.Services.AddVista(recorder.Watch);
        using var host = builder.Build();

        await host.Services.GetRequiredService<Kernel>().AskAsync(false, Texts.Question);

        Assert.Equal([Texts.Stripped(Texts.Question)], provider.Only.Texts);
        Assert.Equal(Texts.Level, recorder.Only.Strip);
    }

    [Theory, InlineData("Vista:TopWords", "0"), InlineData("Vista:Strip", "safe,balanced"), InlineData("Vista:Stripping:Keep", "the")]
    public async Task BadSetting_StopsTheHostOrTheKernelFromStarting(string key, string value)
    {
        var builder = Host(key, value);
        builder.Services.AddVista();
        using var host = builder.Build();

        await Assert.ThrowsAsync<VistaException>(() => host.StartAsync(Clients.Token));
        Assert.Throws<VistaException>(() => Kernel.CreateBuilder().AddVista(options => options.TopWords = 0).Build());
    }

    [Fact]
    public async Task KeyedServices_AreEachWrappedAndStillSelected()
    {
        using var recorder = new Recorder();
        var (small, large) = (new Provider(), new Provider());
        var kernel = Kernel.CreateBuilder()
            .AddOpenAIChatCompletion("small", small.Client(), "cheap")
            .AddOpenAIChatCompletion("large", large.Client(), "good")
            .AddVista(recorder.Watch)
            .AddVistaToChatCompletion()
            .Build();

        await kernel.AskAsync(false, "Hi", new(new PromptExecutionSettings { ServiceId = "cheap" }));
        await kernel.GetRequiredService<IChatCompletionService>("good").GetChatMessageContentAsync("Hi", cancellationToken: Clients.Token);

        Assert.Equal((1, 1, 2), (small.Requests.Count, large.Requests.Count, kernel.GetAllServices<IChatCompletionService>().Count()));
        Assert.Equal(["small", "large"], recorder.Reports.Select(report => report.Request.Model));
    }

    [Fact]
    public void DecoratorBeforeAnyService_SaysWhatToDo()
    {
        var exception = Assert.Throws<InvalidOperationException>(() => Kernel.CreateBuilder().AddVistaToChatCompletion());

        Assert.Contains("after adding a chat completion service", exception.Message, StringComparison.Ordinal);
    }

    [Theory, InlineData("Vista.SemanticKernel"), InlineData("Vista.Extensions.AI")]
    public void Package_BringsNeitherAspNetCoreNorMLNet(string project)
    {
        var restored = File.ReadAllText(Repository.PathOf($"plugins/{project}/obj/project.assets.json"));

        Assert.Contains("\"Microsoft.Extensions.AI/", restored, StringComparison.Ordinal);
        Assert.DoesNotContain("\"Microsoft.ML/", restored, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"""Microsoft\.AspNetCore[\w.]*(/[^""]*)?"": \{", restored);
    }

    private static HostApplicationBuilder Host(string key, string value)
    {
        var builder = Microsoft.Extensions.Hosting.Host.CreateEmptyApplicationBuilder(null);
        builder.Configuration[key] = value;
        return builder;
    }
}
