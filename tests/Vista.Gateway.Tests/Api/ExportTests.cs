using System.Net;
using System.Text;
using Microsoft.VisualBasic.FileIO;
using Vista.Gateway.Tests.Store;

namespace Vista.Gateway.Tests.Api;

public sealed class ExportTests(SharedGateway shared) : IClassFixture<SharedGateway>
{
    private TestGateway Gateway => shared.Gateway;

    [Fact]
    public async Task Csv_KeepsUsersTextAsText()
    {
        var answer = string.Concat(Enumerable.Repeat("Long. ", 10_000));
        await Gateway.AddAsync(Filling.Exchange(
            "=SUM(1,\"é\")\r\n+2", summary => summary with { Model = "@csv", User = "\t-1", InputTokens = 7 }, answer));

        var bytes = await Gateway.Admin.GetByteArrayAsync("/vista/api/exchanges/export?format=csv&model=@csv");

        using var csv = new TextFieldParser(new MemoryStream(bytes)) { Delimiters = [","] };
        var row = csv.ReadFields()!.Zip(csv.ReadFields()!).ToDictionary();
        Assert.True(csv.EndOfData && bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble));
        Assert.Equal(("'=SUM(1,\"é\")  +2", "'@csv", "' -1", "7"), (row["prompt"], row["model"], row["user"], row["inputTokens"]));
        Assert.InRange(row["answer"].Length, 30_000, 32_767);
    }

    [Theory]
    [InlineData("/export?format=xlsx", "jsonl or csv")]
    [InlineData("/export?verdict=1", "unsupported")]
    [InlineData("?cursor=2", "\"next\"")]
    [InlineData("?model=a&model=b", "only once")]
    public Task BadParameter_IsNamed(string rest, string cause) =>
        Gateway.Admin.GetAsync($"/vista/api/exchanges{rest}").AssertErrorAsync(HttpStatusCode.BadRequest, cause);

    [Fact]
    public Task WithoutTheToken_NothingIsExported() =>
        Gateway.Client.GetAsync("/vista/api/exchanges/export").AssertErrorAsync(HttpStatusCode.Unauthorized, "admin token");
}
