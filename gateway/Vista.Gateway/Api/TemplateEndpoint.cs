using System.Text.Json;
using Microsoft.Extensions.Options;
using Vista.Gateway.Hosting;
using Vista.Gateway.Json;
using Vista.Gateway.Store;
using Vista.Gateway.Templates;

namespace Vista.Gateway.Api;

/// <summary>The totals of the stored exchanges by template, with advice.</summary>
internal sealed class TemplateEndpoint(
    IExchangeStore store, ExchangeRecorder recorder, AdminToken token, IOptionsMonitor<GatewayOptions> options)
{
    private const int MostListed = 200;

    public async Task GetAsync(HttpContext context)
    {
        token.Require(context);
        await recorder.CatchUpAsync(context.RequestAborted);
        var survey = await TemplateSurvey.TakeAsync(store, context.RequestAborted);
        var listed = survey.Largest(MostListed);
        var latest = await store.ListAsync(
            new(listed.Count) { Ids = listed.Select(totals => totals.Latest.Id).ToHashSet() }, context.RequestAborted);
        await context.WriteJsonAsync(json =>
        {
            json.WriteNumber("calls", survey.Calls);
            json.WriteNumber("more", survey.Templates - listed.Count);
            json.WriteString("currency", options.CurrentValue.Currency);
            json.WriteObjects("templates", listed, (json, totals) => Write(json, totals, latest.Find(each => each.Id == totals.Latest.Id)));
        });
    }

    private static void Write(Utf8JsonWriter json, TemplateTotals totals, ExchangeSummary? latest)
    {
        json.WriteString("id", totals.Id);
        json.WriteString("text", latest?.TemplateText);
        json.WriteString("example", latest?.Id);
        json.WriteStrings("models", totals.Models);
        json.WriteStrings("routes", totals.Routes);
        json.WriteNumber("calls", totals.Calls);
        json.WriteNumber("failed", totals.Sum(Fact.Failed));
        json.WriteNumber("inputTokens", totals.Sum(Fact.InputTokens));
        json.WriteNumber("outputTokens", totals.Sum(Fact.OutputTokens));
        json.WriteNumber("cachedTokens", totals.Sum(Fact.CachedTokens));
        json.WriteValue("parts", totals.Parts, StoreJson.Default.IReadOnlyListPromptPart);
        WriteIfKnown(json, "cost", totals.Count(Fact.Cost) > 0 ? totals.Sum(Fact.Cost) : double.NaN);
        json.WriteNumber("pricedCalls", totals.Count(Fact.Cost));
        json.WriteNumber("medianMs", Math.Round(totals.DurationAt(0.5), 1));
        json.WriteNumber("p95Ms", Math.Round(totals.DurationAt(0.95), 1));
        json.WriteNumber("checked", totals.Count(Fact.Unsupported));
        json.WriteNumber("unsupported", totals.Sum(Fact.Unsupported));
        WriteIfKnown(json, "unsupportedRate", totals.Sum(Fact.Unsupported) / totals.Count(Fact.Unsupported));
        WriteIfKnown(json, "unusedPassageShare", 1 - (totals.Sum(Fact.PassagesUsed) / totals.Sum(Fact.PassagesSent)));
        json.WriteObjects("places", totals.Places, static (json, place) =>
        {
            json.WriteNumber("sent", place.Sent);
            json.WriteNumber("used", place.Used);
        });
        WriteSaving(json, "stripping", totals.Sum(Fact.StripSaved), totals.Sum(Fact.StripWouldSave));
        WriteSaving(json, "compression", totals.Sum(Fact.CompressSaved), totals.Sum(Fact.CompressWouldSave));
        json.WriteObjects("advice", Adviser.For(totals), static (json, advice) =>
        {
            json.WriteString("kind", advice.Kind);
            json.WriteString("text", advice.Text);
            json.WriteString("setting", advice.Setting);
        });
    }

    private static void WriteSaving(Utf8JsonWriter json, string name, double saved, double wouldSave)
    {
        json.WriteStartObject(name);
        json.WriteNumber("saved", saved);
        json.WriteNumber("wouldSave", wouldSave);
        json.WriteEndObject();
    }

    private static void WriteIfKnown(Utf8JsonWriter json, string name, double value)
    {
        if (double.IsFinite(value))
        {
            json.WriteNumber(name, value);
        }
        else
        {
            json.WriteNull(name);
        }
    }
}
