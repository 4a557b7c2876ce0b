using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;

namespace Vista.SemanticKernel.Tests;

public sealed class TextGenerationTests
{
    [Theory, InlineData(false), InlineData(true)]
    public async Task KernelWithoutAChatService_IsStrippedAndChecked(bool stream)
    {
        using var recorder = new Recorder();
        var provider = new Provider(Texts.CarelessSummary);

        await TextOnly(provider).AddVista(recorder.WatchAndStrip).Build().AskAsync(stream, Texts.SummaryRequest);

        Assert.Equal([Texts.Stripped(Texts.SummaryRequest)], provider.Only.Texts);
        Assert.Equal((Provider.Model, GapVerdict.Unsupported), (recorder.Only.Request.Model, recorder.Only.Gap!.Verdict));
    }

    [Fact]
    public async Task Retry_IsPlainText()
    {
        var provider = new Provider(Texts.CarelessSummary, Texts.GoodSummary);
        var kernel = TextOnly(provider).AddVista(options => options.Gaps.Reaction = GapReaction.Retry).Build();

        Assert.Equal(Texts.GoodSummary, await kernel.AskAsync(false, Texts.SummaryRequest));

        var second = Assert.Single(provider.Requests[1].Texts);
        Assert.StartsWith($"{Texts.SummaryRequest}\n\n{Texts.CarelessSummary}\n\n", second, StringComparison.Ordinal);
    }

    private static IKernelBuilder TextOnly(Provider provider)
    {
        var builder = provider.Kernel();
        builder.Services.RemoveAll<IChatCompletionService>();
        return builder;
    }
}
