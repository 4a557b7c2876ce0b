using System.Text.Json;
using Vista.Exchanges;
using Vista.Gateway.Store;
using Vista.Gateway.Tests.Inspector;
using Vista.Prompts;

namespace Vista.Gateway.Tests.Store;

public sealed class RecordQueueTests
{
    [Fact]
    public async Task Flood_LeavesTheNewestExchangesAndTheirRevisionsInOrder()
    {
        var (queue, pipeline) = (new RecordQueue(), new VistaPipeline());
        for (var i = 0; i < 10; i++)
        {
            var report = pipeline.Begin(new() { Messages = [new(MessageRole.User, $"{i}")] }, VistaAnalyzer.Default).Complete(new());
            queue.Add(report, isRevision: false, kept: 3);
            queue.Add(report, isRevision: true, kept: 3);
        }

        List<string> seen = [];
        var caughtUp = queue.Backlog.CatchUpAsync(TestContext.Current.CancellationToken);
        queue.Drain((report, isRevision) => seen.Add(report.Messages[0].Text + (isRevision ? " judged" : "")));
        await caughtUp;

        // The store ignores the revision of an exchange that it does not hold.
        Assert.Equal(["6 judged", "7", "7 judged", "8", "8 judged", "9", "9 judged"], seen);
    }

    [Fact]
    public void ReportThatWaitedLong_GivesTheRecordThatItWouldHaveGivenAtOnce()
    {
        var options = new VistaOptions { Strip = StripLevel.Balanced, Compress = CompressLevel.ToRatio(0.5), Gap = GapMode.Grounded };
        PromptMessage[] prompt =
            [new(MessageRole.System, "You are a clerk.", "Please be brief."), new(MessageRole.User, RetrievalGateway.Prompt)];
        var report = new VistaPipeline().Begin(new() { Messages = prompt }, new VistaAnalyzer(options))
            .Complete(new() { Text = $"{RetrievalGateway.Evidence} {RetrievalGateway.Invention}" });
        var queue = new RecordQueue();
        for (var i = 0; i < 100; i++)
        {
            queue.Add(report, isRevision: false, kept: 100);
        }

        List<ExchangeReport> drained = [];
        queue.Drain((each, _) => drained.Add(each));

        Assert.NotSame(report, drained[^1]);
        Assert.All([report.Gap!.Claims.Count, report.Compression!.TokensSaved], count => Assert.True(count > 0));
        Assert.Equal(RecordOf(report), RecordOf(drained[^1]));

        static string RecordOf(ExchangeReport report) =>
            JsonSerializer.Serialize(ExchangeRecord.Of(report, new(), new PromptLayout(report.Request.Messages), template: null));
    }
}
