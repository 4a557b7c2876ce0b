using System.Text.Json;
using Vista.Exchanges;
using Vista.Gateway.Json;
using Vista.Gateway.Store;
using Vista.Prompts;
using Vista.Yarp.Settings;
using Yarp.ReverseProxy;

namespace Vista.Gateway.Api;

/// <summary>Recent exchanges, and one by its id.</summary>
internal sealed class ExchangeEndpoints(IExchangeStore store, AdminToken token, SettingsSource settings, IProxyStateLookup routes)
{
    /// <summary>A caller can have the last byte of an answer a moment before its exchange is stored, so a miss is tried again.</summary>
    private static readonly int[] RetryMilliseconds = [10, 90, 400];

    public async Task ListAsync(HttpContext context)
    {
        token.Require(context);
        var query = ExchangeFilters.Read(context.Request.Query);

        // One more than asked for tells whether there is a next page.
        var exchanges = await store.ListAsync(query with { Limit = query.Limit + 1 }, context.RequestAborted);
        await context.WriteJsonAsync(json =>
        {
            json.WriteStartArray("exchanges");
            foreach (var summary in exchanges.Take(query.Limit).OrderByDescending(summary => summary.StartedAt))
            {
                JsonSerializer.Serialize(json, summary, StoreJson.Default.ExchangeSummary);
            }

            json.WriteEndArray();
            json.WriteString("next", exchanges.Count > query.Limit ? exchanges[query.Limit - 1].Id : null);
        });
    }

    public async Task GetAsync(HttpContext context)
    {
        var exchange = await FindAsync((string)context.GetRouteValue("id")!, context.RequestAborted);
        await context.StreamJsonAsync(async json =>
        {
            if (token.Admits(context.Request))
            {
                await WriteDetailsAsync(context, json, exchange);
            }
            else
            {
                json.WriteString("id", exchange.Summary.Id);
            }

            WriteGap(json, exchange.Gap);
        });
    }

    private static void WriteGap(Utf8JsonWriter json, GapReport? gap)
    {
        if (gap is null)
        {
            json.WriteNull("gap");
            return;
        }

        json.WriteStartObject("gap");
        GapJson.WriteProperties(json, gap);
        json.WriteEndObject();
    }

    private async Task<StoredExchange> FindAsync(string id, CancellationToken cancellationToken)
    {
        var exchange = await store.FindAsync(id);
        for (var i = 0; exchange is null && i < RetryMilliseconds.Length; i++)
        {
            await Task.Delay(RetryMilliseconds[i], cancellationToken);
            exchange = await store.FindAsync(id);
        }

        return exchange ?? throw ApiError.NotFound("No exchange has this id. It may still be running, or have left the store.");
    }

    private RouteSettings SettingsOf(string? routeId) =>
        routeId is not null && routes.TryGetRoute(routeId, out var route) ? settings.Current.For(route.Config) : settings.Current.Defaults;

    private async Task WriteDetailsAsync(HttpContext context, Utf8JsonWriter json, StoredExchange exchange)
    {
        var analyzer = SettingsOf(exchange.Summary.Route).Analyzer;
        json.WritePropertiesOf(exchange.Summary, StoreJson.Default.ExchangeSummary);
        json.WriteBoolean("textKept", exchange.TextKept);
        json.WriteBoolean("truncated", exchange.Truncated);
        json.WriteStrings("warnings", exchange.Warnings);
        json.WriteStartArray("messages");
        var prompt = new PromptLayout([.. exchange.Messages.Select(message => new PromptMessage(message.Role, message.Text))]);
        foreach (var (index, message) in exchange.Messages.Index())
        {
            json.WriteStartObject();
            json.WritePropertiesOf(message, StoreJson.Default.StoredMessage);
            var isScored = message.Role is MessageRole.System or MessageRole.User;
            await context.WriteTokensAsync(json, isScored ? Focus.Score(analyzer.Scorer, prompt, index) : []);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteString("source", exchange.Source);
        json.WriteString("answer", exchange.Answer);
    }
}
