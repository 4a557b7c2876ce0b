using System.Net;
using System.Net.Http.Json;
using System.Text.Json;

namespace Vista.Gateway.Tests.Api;

public sealed class AccessTests(SharedGateway shared) : IClassFixture<SharedGateway>
{
    private TestGateway Gateway => shared.Gateway;

    [Theory]
    [InlineData("")]
    [InlineData("Bearer ")]
    [InlineData("Bearer token-of-the-test")]
    [InlineData("Bearer " + TestGateway.Token + "s")]
    [InlineData("Basic " + TestGateway.Token)]
    public async Task ListWithoutTheToken_Gets401EvenFromLoopback(string authorization)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, $"/vista/api/exchanges?token={TestGateway.Token}");
        request.Headers.TryAddWithoutValidation("Authorization", authorization);

        await Gateway.Client.SendAsync(request).AssertErrorAsync(HttpStatusCode.Unauthorized, "AdminToken");
    }

    [Fact]
    public async Task ExchangeWithoutTheToken_HasOnlyIdAndGap()
    {
        var id = await Gateway.ChatAsync("Where do swifts sleep?");

        var exchange = await Gateway.Client.GetFromJsonAsync<JsonElement>($"/vista/api/exchanges/{id}");

        Assert.Equal(["id", "gap"], exchange.EnumerateObject().Select(property => property.Name));
    }

    [Theory]
    [InlineData("cross-site", null, HttpStatusCode.Forbidden)]
    [InlineData("same-site", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData(null, "http://other.example", HttpStatusCode.Forbidden)]
    [InlineData(null, "null", HttpStatusCode.Forbidden)]
    [InlineData(null, "http://vista.example:8080", HttpStatusCode.OK)]
    [InlineData("same-origin", "https://behind-a-proxy.example", HttpStatusCode.OK)]
    public async Task CallFromAPage_PassesOnlyFromTheSameOrigin(string? site, string? origin, HttpStatusCode expected)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "/vista/api/score") { Content = Http.Json("""{"text":"hello"}""") };
        request.Headers.Host = "vista.example:8080";
        request.Headers.Add("Sec-Fetch-Site", site is null ? [] : [site]);
        request.Headers.Add("Origin", origin is null ? [] : [origin]);

        using var response = await Gateway.Admin.SendAsync(request);

        Assert.Equal(expected, response.StatusCode);
        Assert.False(response.Headers.Contains("Access-Control-Allow-Origin"));
    }

    [Fact]
    public async Task Inspector_IsServedUnderAStrictPolicy()
    {
        using var redirect = await Gateway.Client.GetAsync("/vista");
        using var page = await Gateway.Client.GetAsync(new Uri(redirect.RequestMessage!.RequestUri!, redirect.Headers.Location!));

        Assert.Equal("text/html", page.EnsureSuccessStatusCode().Content.Headers.ContentType?.MediaType);
        Assert.Matches("^default-src 'none'; script-src 'self';", page.Headers.GetValues("Content-Security-Policy").Single());
    }

    [Theory]
    [InlineData("0")]
    [InlineData("1001")]
    [InlineData("many")]
    public Task BadLimit_Gets400(string limit) =>
        Gateway.Admin.GetAsync($"/vista/api/exchanges?limit={limit}").AssertErrorAsync(HttpStatusCode.BadRequest, "1 to 1000");
}
