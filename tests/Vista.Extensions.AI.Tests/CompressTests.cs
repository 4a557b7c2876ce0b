using Microsoft.Extensions.AI;

namespace Vista.Extensions.AI.Tests;

public sealed class CompressTests
{
    [Theory, InlineData(true), InlineData(false)]
    public async Task FunctionResult_IsCutOnlyWhereVistaSendsIt_AndReportedSo(bool isInsideTheLoop)
    {
        using var recorder = new Recorder();
        var provider = new Provider(Reply.Calling("search"), "Done.");
        var pipeline = provider.Pipeline();
        var client = (isInsideTheLoop ? pipeline : pipeline.UseVista(Compress)).UseFunctionInvocation().UseVista(Compress).Build();

        await client.AskAsync(
            false, Handbook.Question, new() { Tools = [AIFunctionFactory.Create(() => new { text = Handbook.Material }, "search")] });

        var (sent, report) = (provider.Requests[1].Texts[^1], recorder.Reports[^1]);
        Assert.Contains(Handbook.Answer, sent);
        Assert.Equal(
            (isInsideTheLoop, isInsideTheLoop, !isInsideTheLoop),
            (!sent.Contains(Handbook.Aside), report.TokensSaved > 0, report.Skipped.Contains("tool-loop")));

        void Compress(VistaClientOptions options)
        {
            recorder.Watch(options);
            options.Compress = CompressLevel.ToRatio(0.2);
        }
    }
}
