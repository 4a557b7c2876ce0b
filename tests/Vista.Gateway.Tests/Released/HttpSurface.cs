using System.Net.Http.Json;
using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using Vista.Gateway.Hosting;
using Yarp.ReverseProxy;

namespace Vista.Gateway.Tests.Released;

/// <summary>Calls a running gateway, and lists the routes that answer, with their headers and fields.</summary>
internal sealed class HttpSurface(TestGateway gateway)
{
    private const string Chat = "/v1/chat/completions";

    private readonly List<string> _facts = [];

    public static async Task<List<string>> ReadAsync()
    {
        await using var demo = await TestGateway.StartAsync();
        await using var plain = await TestGateway.StartAsync(new GatewayArguments());
        var surface = new HttpSurface(demo);
        await surface.CallProviderAsync();
        await surface.CallApiAsync();

        // These lead to the real providers, so they are read and not called.
        var routes = plain.Host.Services.GetRequiredService<IProxyStateLookup>().GetRoutes().Select(route =>
            $"route {route.Config.RouteId} takes {route.Config.Match.Path} "
            + $"to {route.Cluster!.Destinations.Single().Value.Model.Config.Address}");
        return [.. surface._facts, .. routes];
    }

    private async Task CallProviderAsync()
    {
        var summary = $"Summarize this report.\n\n{Samples.Source}";
        await ChatAsync("a summary", Http.Chat(summary, "demo-terse"));
        await ChatAsync("a stream", Http.Chat(Samples.Prompt, stream: true));
        await ChatAsync("broken JSON", Http.Json("{"));
        foreach (var header in new[] { "strip: off", "strip: safe", "strip: balanced", "strip: aggressive", "strip: unknown" }
            .Concat(["gap: off", "gap: auto", "gap: always", "gap: unknown", "bypass: true", "bypass: unknown"]))
        {
            await ChatAsync($"x-vista-{header}", Http.Chat(summary), $"x-vista-{header}".Split(": "));
        }
    }

    private async Task ChatAsync(string name, HttpContent body, string[]? header = null)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, Chat) { Content = body };
        if (header is not null)
        {
            request.Headers.Add(header[0], header[1]);
        }

        using var response = await gateway.Client.SendAsync(request);
        var call = $"POST {Chat} with {name} {(int)response.StatusCode}";

        // Two headers depend on the answer, so they count only in the calls that were made to show them.
        var ours = response.Headers.Select(each => each.Key.ToLowerInvariant())
            .Where(key => key is "x-vista-missing" or "x-accel-buffering" ? header is null : key is ['x', '-', ..] or "server-timing");
        _facts.AddRange([call, .. ours.Select(key => $"{call} sends {key}")]);
        if (header is [_, "unknown"])
        {
            _facts.AddRange(JsonFields.Of($"{call} $", await response.Content.ReadFromJsonAsync<JsonElement>()));
        }
    }

    private async Task CallApiAsync()
    {
        var ids = await gateway.SendSamplesAsync();
        await CallAsync("POST /vista/api/score", new { text = Samples.Prompt });
        await CallAsync("POST /vista/api/strip", new { text = Samples.Prompt, level = "balanced" });
        await CallAsync("POST /vista/api/gap", new { source = Samples.Source, summary = Samples.WrongSummary });
        await CallAsync("POST /vista/api/score", new { });
        await CallAsync("POST /vista/demo/v1/chat/completions", new { messages = new[] { new { role = "user", content = "Hello." } } });
        foreach (var path in new[] { "", "metrics", "health", "api/model", "api/exchanges?limit=200" })
        {
            await CallAsync($"GET /vista/{path}");
        }

        await CallAsync("HEAD /vista/health");
        foreach (var id in ids)
        {
            await CallAsync("GET /vista/api/exchanges/{id}", id: id);
        }

        var anonymous = await gateway.Client.GetFromJsonAsync<JsonElement>($"/vista/api/exchanges/{ids[^1]}");
        _facts.AddRange(JsonFields.Of("GET /vista/api/exchanges/{id} without the token $", anonymous));
        var description = await gateway.Client.GetFromJsonAsync<JsonElement>("/vista/api/openapi.json");
        _facts.AddRange(Described("openapi.json", description.GetProperty("components").GetProperty("schemas")));
        var metrics = (await gateway.Client.GetStringAsync("/vista/metrics")).Split('\n').Select(line => line.Split(' '));
        _facts.AddRange(metrics.Where(line => line is ["#", "TYPE", var name, _] && name.Split('_')[0] is "vista" or "gen")
            .Select(line => $"GET /vista/metrics has the {line[3]} {line[2]}"));
    }

    private async Task CallAsync(string route, object? body = null, string? id = null)
    {
        var line = route.Replace("{id}", id, StringComparison.Ordinal).Split(' ');
        using var request = new HttpRequestMessage(new(line[0]), line[1]) { Content = body is null ? null : JsonContent.Create(body) };
        using var response = await gateway.Admin.SendAsync(request);
        var (call, type) = ($"{route} {(int)response.StatusCode}", response.Content.Headers.ContentType?.MediaType);
        _facts.Add($"{call} is {type}");
        if (type == "application/json" && request.Method != HttpMethod.Head)
        {
            _facts.AddRange(JsonFields.Of($"{call} $", await response.Content.ReadFromJsonAsync<JsonElement>()));
        }
    }

    // Clients are generated from the schemas' names, and compare with values that the calls above may not meet.
    private static IEnumerable<string> Described(string path, JsonElement schema) => schema.ValueKind switch
    {
        JsonValueKind.Object => schema.EnumerateObject().SelectMany(field => field.Name switch
        {
            "enum" => field.Value.EnumerateArray().Select(choice => $"{path} may be {choice.GetRawText()}"),
            "properties" or "items" or "allOf" or "oneOf" => Described(path, field.Value),
            _ => Described($"{path} {field.Name}", field.Value),
        }).Append(path),
        JsonValueKind.Array => schema.EnumerateArray().SelectMany(item => Described(path, item)),
        _ => [],
    };
}
