using System.Text.Json;
using Vista.Gateway.Json;
using Vista.Gateway.Store;
using Vista.Prompts;

namespace Vista.Gateway.Api;

/// <summary>Writes what an exchange and a trial in the playground share. Every span is of the messages that are written.</summary>
internal static class InspectionJson
{
    public static async Task WriteAsync(
        HttpContext context, Utf8JsonWriter json, StoredExchange exchange, PromptLayout prompt, Func<int, RelevanceMap> scoresOf)
    {
        json.WriteStartArray("messages");
        foreach (var (index, message) in exchange.Messages.Index())
        {
            json.WriteStartObject();
            json.WritePropertiesOf(message, StoreJson.Default.StoredMessage);
            var isScored = message.Role is MessageRole.System or MessageRole.User;
            await context.WriteTokensAsync(json, isScored ? scoresOf(index) : []);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteValue("parts", exchange.Parts, StoreJson.Default.IReadOnlyListPromptPart);
        json.WriteValue(
            "ask", prompt.Ask is { } ask ? new(ask.Message, ask.Span.Start, ask.Span.Length) : null, StoreJson.Default.PromptSpan!);
        var passages = exchange.Passages ?? PromptRecord.Passages(prompt, new(int.MaxValue, keepsText: true), cuts: []);
        json.WriteObjects("passages", passages, (json, passage) =>
        {
            json.WritePropertiesOf(passage, StoreJson.Default.StoredPassage);
            json.WriteString("use", UseOf(passage, exchange.Gap?.Passages ?? []));
        });
        json.WriteValue("compression", exchange.Compression, StoreJson.Default.StoredCompression!);
        json.WriteString("source", exchange.Source);
        json.WriteString("answer", exchange.Answer);
        WriteGap(json, exchange.Gap is { } gap && exchange.MessagesDropped > 0 ? Shift(gap, exchange.MessagesDropped) : exchange.Gap);
    }

    public static void WriteGap(Utf8JsonWriter json, GapReport? gap)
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

    private static string UseOf(StoredPassage passage, IReadOnlyList<PassageUse> uses) =>
        uses.Count == 0 ? "unknown" : uses.Any(use => use.Number == passage.Number && use.IsUsed) ? "used" : "unused";

    /// <summary>A check counts the caller's messages, of which the store may have let the first go.</summary>
    private static GapReport Shift(GapReport gap, int dropped)
    {
        return gap with
        {
            Claims = [.. gap.Claims.Select(claim =>
                claim with { Evidence = [.. claim.Evidence.Select(each => each with { InPrompt = Kept(each.InPrompt) })] })],
            Passages = [.. gap.Passages.Where(use => use.InPrompt.Message >= dropped)
                .Select(use => use with { InPrompt = Kept(use.InPrompt)! })],
        };

        PromptSpan? Kept(PromptSpan? span) => span?.Message >= dropped ? span with { Message = span.Message - dropped } : null;
    }
}
