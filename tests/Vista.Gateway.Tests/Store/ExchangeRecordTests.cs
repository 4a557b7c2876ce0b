using Vista.Exchanges;
using Vista.Gateway.Store;
using Vista.Gateway.Tests.Inspector;

namespace Vista.Gateway.Tests.Store;

public sealed class ExchangeRecordTests
{
    [Fact]
    public void AnswerWithTooManyClaims_KeepsTheDoubtfulOne()
    {
        var answer = string.Join(' ', [.. Enumerable.Repeat(RetrievalGateway.Evidence, 105), RetrievalGateway.Invention]);
        ExchangeRequest request = new() { Messages = [new(MessageRole.User, RetrievalGateway.Prompt)], Gap = GapMode.Grounded };
        var report = new VistaPipeline().Begin(request, VistaAnalyzer.Default).Complete(new() { Text = answer });

        var stored = ExchangeRecord.Of(report, new(), prompt: null, template: null);

        Assert.Equal((true, 100), (stored.Truncated, stored.Gap!.Claims.Count));
        Assert.Equal(answer.Length - RetrievalGateway.Invention.Length, stored.Gap.Claims[^1].Start);
    }
}
