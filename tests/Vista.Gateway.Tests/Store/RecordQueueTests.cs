using Vista.Exchanges;
using Vista.Gateway.Store;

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
            queue.Add(new(report, IsRevision: false), kept: 3);
            queue.Add(new(report, IsRevision: true), kept: 3);
        }

        List<string> seen = [];
        var caughtUp = queue.Backlog.CatchUpAsync(TestContext.Current.CancellationToken);
        queue.Drain(item => seen.Add(item.Report.Messages[0].Text + (item.IsRevision ? " judged" : "")));
        await caughtUp;

        // The store ignores the revision of an exchange that it does not hold.
        Assert.Equal(["6 judged", "7", "7 judged", "8", "8 judged", "9", "9 judged"], seen);
    }
}
