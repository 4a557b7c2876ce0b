using System.Net.Http.Json;
using System.Text.Json;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Vista.Gateway.Api;
using Vista.Gateway.Demo;

namespace Vista.Gateway.Tests.Api;

public sealed class OpenApiTests(SharedGateway shared) : IClassFixture<SharedGateway>
{
    private TestGateway Gateway => shared.Gateway;

    [Fact]
    public async Task Description_HasExactlyTheRealRoutes()
    {
        var description = await DescriptionAsync();
        var real = Gateway.Host.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Where(endpoint => endpoint.RoutePattern.RawText!.StartsWith("/vista/", StringComparison.Ordinal))
            .Select(route => $"{route.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods[0] ?? "GET"} {route.RoutePattern.RawText}");

        var described = description.GetProperty("paths").EnumerateObject()
            .SelectMany(path => path.Value.EnumerateObject().Select(method => $"{method.Name.ToUpperInvariant()} {path.Name}"));

        Assert.Equal(real.Order(), described.Order());
        Assert.Contains($" {JsonRequest.MaxBytes} bytes", description.GetProperty("info").Text("description"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task RealAnswers_FitTheirSchemas()
    {
        var schemas = (await DescriptionAsync()).GetProperty("components").GetProperty("schemas");
        var client = Gateway.Client;
        const string Text = "Please run `make` in the folder that has the source of the tool, and then tell me the result of the build.";
        List<(string Schema, JsonElement Value)> answers =
        [
            ("Score", await client.PostJsonAsync("/vista/api/score", new { text = Text })),
            ("Strip", await client.PostJsonAsync("/vista/api/strip", new { text = Text })),
            ("Compress", await client.PostJsonAsync("/vista/api/compress", new { text = Handbook.Prompt })),
            ("Gap", await client.PostJsonAsync("/vista/api/gap", new { source = Text, summary = "Run 7 builds." })),
            ("Model", await client.GetFromJsonAsync<JsonElement>("/vista/api/model")),
        ];
        foreach (var id in await Gateway.SendSamplesAsync())
        {
            answers.Add(("Exchange", await Gateway.GetExchangeAsync(id)));
        }

        foreach (var sample in DemoTraffic.All())
        {
            (await sample.SendAsync(client, default)).Dispose();
        }

        foreach (var template in (await Gateway.Admin.GetFromJsonAsync<JsonElement>("/vista/api/templates")).Items("templates"))
        {
            answers.AddRange(("Template", template), ("Exchange", await Gateway.GetExchangeAsync(template.Text("example")!)));
        }

        var trial = RetrievalTraffic.HelpDesk(0);
        answers.Add(("Inspection",
            await client.PostJsonAsync("/vista/api/inspect", new { trial.Prompt, answer = trial.Reply, ratio = 0.5 })));
        answers.AddRange((await Gateway.ListAsync()).Select(summary => ("ExchangeSummary", summary)));

        Assert.All(answers, answer => AssertFits(schemas, schemas.GetProperty(answer.Schema), answer.Value));
    }

    /// <summary>Stricter than JSON Schema: an object has every described property, and no other.</summary>
    private static void AssertFits(JsonElement schemas, JsonElement schema, JsonElement value)
    {
        if (schema.TryGetProperty("oneOf", out var orNull))
        {
            Assert.All(value.ValueKind == JsonValueKind.Null ? [] : new[] { value }, item => AssertFits(schemas, orNull[0], item));
            return;
        }

        schema = Resolve(schemas, schema);
        if (schema.TryGetProperty("enum", out var choices))
        {
            Assert.Contains(value.GetString(), choices.EnumerateArray().Select(choice => choice.GetString()));
        }
        else if (value.ValueKind == JsonValueKind.Object)
        {
            var parts = schema.TryGetProperty("allOf", out _) ? schema.Items("allOf") : [schema];
            var properties = parts.SelectMany(part => Resolve(schemas, part).GetProperty("properties").EnumerateObject())
                .DistinctBy(property => property.Name).ToList();
            Assert.Equal(properties.Select(known => known.Name).Order(), value.EnumerateObject().Select(found => found.Name).Order());
            Assert.All(properties, property => AssertFits(schemas, property.Value, value.GetProperty(property.Name)));
        }
        else if (value.ValueKind == JsonValueKind.Array)
        {
            Assert.All(value.EnumerateArray(), item => AssertFits(schemas, schema.GetProperty("items"), item));
        }
        else
        {
            Assert.Matches(TypesOf(value), schema.GetProperty("type").GetRawText());
        }
    }

    private static string TypesOf(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Number => value.TryGetInt64(out _) ? "integer|number" : "number",
        JsonValueKind.String => "string",
        JsonValueKind.Null => "null",
        _ => "boolean",
    };

    private static JsonElement Resolve(JsonElement schemas, JsonElement schema) =>
        schema.TryGetProperty("$ref", out var path) ? schemas.GetProperty(path.GetString()!.Split('/')[^1]) : schema;

    private Task<JsonElement> DescriptionAsync() => Gateway.Client.GetFromJsonAsync<JsonElement>("/vista/api/openapi.json");
}
