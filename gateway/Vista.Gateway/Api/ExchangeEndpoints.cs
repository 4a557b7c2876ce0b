using System.Text.Json;
using Microsoft.Extensions.Options;
using Vista.Exchanges;
using Vista.Gateway.Hosting;
using Vista.Gateway.Json;
using Vista.Gateway.Store;
using Vista.Yarp.Settings;
using Yarp.ReverseProxy;

namespace Vista.Gateway.Api;

/// <summary>Recent exchanges, and one by its id.</summary>
internal sealed class ExchangeEndpoints(
    IExchangeStore store,
    ExchangeRecorder recorder,
    AdminToken token,
    SettingsSource settings,
    IProxyStateLookup routes,
    IOptionsMonitor<GatewayOptions> options)
{
    /// <summary>A caller can have the last byte of an answer a moment before its exchange is stored, so a miss is tried again.</summary>
    private static readonly int[] RetryMilliseconds = [10, 90, 400];

    public async Task ListAsync(HttpContext context)
    {
        token.Require(context);
        var query = ExchangeFilters.Read(context.Request.Query);
        await recorder.CatchUpAsync(context.RequestAborted);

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
                InspectionJson.WriteGap(json, exchange.Gap);
            }
        });
    }

    private async Task<StoredExchange> FindAsync(string id, CancellationToken cancellationToken)
    {
        await recorder.CatchUpAsync(cancellationToken);
        var exchange = await store.FindAsync(id);
        for (var i = 0; exchange is null && i < RetryMilliseconds.Length; i++)
        {
            await Task.Delay(RetryMilliseconds[i], cancellationToken);
            await recorder.CatchUpAsync(cancellationToken);
            exchange = await store.FindAsync(id);
        }

        return exchange ?? throw ApiError.NotFound("No exchange has this id. It may still be running, or have left the store.");
    }

    private RouteSettings SettingsOf(string? routeId) =>
        routeId is not null && routes.TryGetRoute(routeId, out var route) ? settings.Current.For(route.Config) : settings.Current.Defaults;

    private Task WriteDetailsAsync(HttpContext context, Utf8JsonWriter json, StoredExchange exchange)
    {
        json.WritePropertiesOf(exchange.Summary, StoreJson.Default.ExchangeSummary);
        json.WriteBoolean("textKept", exchange.TextKept);
        json.WriteBoolean("truncated", exchange.Truncated);
        json.WriteStrings("warnings", exchange.Warnings);
        json.WriteString("currency", options.CurrentValue.Currency);
        json.WriteValue("tools", exchange.Tools, StoreJson.Default.IReadOnlyListToolDefinition);
        json.WriteValue("answerToolCalls", exchange.AnswerToolCalls, StoreJson.Default.IReadOnlyListToolCall);
        json.WriteString("errorMessage", exchange.ErrorMessage);
        json.WriteBoolean("answerNotKept", exchange.AnswerNotKept);
        var (prompt, scorer) = (exchange.ToPrompt(), SettingsOf(exchange.Summary.Route).Analyzer.Scorer);
        return InspectionJson.WriteAsync(context, json, exchange, prompt, message => Focus.Score(scorer, prompt, message));
    }
}
