using System.Net;
using System.Text.Json;
using Vista.Gateway.Api;
using Vista.Gateway.Tests.Commands;

namespace Vista.Gateway.Tests.Api;

public sealed class AnalysisApiTests(SharedGateway shared) : IClassFixture<SharedGateway>
{
    private const string Text = "Please tell me why the <b>café</b> is really not open on a Sunday in the middle of the summer season.";

    private HttpClient Client => shared.Gateway.Client;

    [Fact]
    public async Task Score_GivesWhatTheCommandGives()
    {
        var expected = (await Tool.RunAsync("score", "--text", Text, "--format", "json")).Json;

        Assert.True(JsonElement.DeepEquals(expected, await Client.PostJsonAsync("/vista/api/score", new { text = Text })));
    }

    [Fact]
    public async Task ScoreOfLongText_HasEveryWord()
    {
        var answer = await Client.PostJsonAsync("/vista/api/score", new { text = string.Concat(Enumerable.Repeat("river bank ", 2500)) });

        Assert.Equal(5000, answer.Items("tokens").Length);
    }

    [Theory]
    [InlineData(null, StripLevel.Safe)]
    [InlineData("Aggressive", StripLevel.Aggressive)]
    [InlineData("off", StripLevel.Off)]
    public async Task Strip_UsesTheLevel(string? level, StripLevel expected)
    {
        var answer = await Client.PostJsonAsync("/vista/api/strip", new { text = Text, level });

        Assert.Equal(VistaAnalyzer.Default.Strip(Text, expected).Text, answer.Text("text"));
    }

    [Fact]
    public async Task GapWithChangedNumber_IsUnsupported()
    {
        var answer = await Client.PostJsonAsync(
            "/vista/api/gap",
            new { source = "The bridge reopened after 14 months of repairs.", summary = "The bridge reopened after 41 months." });

        Assert.Equal("unsupported", answer.Text("verdict"));
    }

    [Fact]
    public async Task HalfASurrogatePair_IsScored()
    {
        using var response = await Client.PostAsync("/vista/api/score", Http.Json("""{"text":"cut here \ud83d"}"""));

        Assert.Contains("\"here\"", await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("score", "", "not valid JSON")]
    [InlineData("score", "{\"text\":", "not valid JSON")]
    [InlineData("score", "[]", "JSON object")]
    [InlineData("score", "{}", "\"text\" is missing")]
    [InlineData("score", "{\"text\":3}", "must be a string")]
    [InlineData("strip", "{\"text\":\"a\",\"level\":\"2\"}", "safe, balanced, aggressive")]
    [InlineData("gap", "{\"source\":\"a\"}", "\"summary\" is missing")]
    public Task BadBody_Gets400WithTheCause(string route, string body, string cause) =>
        Client.PostAsync($"/vista/api/{route}", Http.Json(body)).AssertErrorAsync(HttpStatusCode.BadRequest, cause);

    [Fact]
    public Task BodyOverTheLimit_Gets413() =>
        Client.PostAsync("/vista/api/score", Http.Json(new string(' ', JsonRequest.MaxBytes + 1)))
            .AssertErrorAsync(HttpStatusCode.RequestEntityTooLarge, "4194304");

    [Fact]
    public Task FormContentType_IsToldWhatToSend() =>
        Client.PostAsync("/vista/api/score", new StringContent("{}", null, "application/x-www-form-urlencoded"))
            .AssertErrorAsync(HttpStatusCode.UnsupportedMediaType, "--json");

    [Fact]
    public Task WrongMethod_Gets405() => Client.GetAsync("/vista/api/score").AssertErrorAsync(HttpStatusCode.MethodNotAllowed, "POST");
}
