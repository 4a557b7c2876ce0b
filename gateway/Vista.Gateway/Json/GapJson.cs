using System.Text.Json;

namespace Vista.Gateway.Json;

/// <summary>Writes a <see cref="GapReport"/> as the command line and the API give it.</summary>
internal static class GapJson
{
    public static void WriteProperties(Utf8JsonWriter json, GapReport report)
    {
        json.WriteString("verdict", WireName.Of(report.Verdict));
        json.WriteNumber("score", report.Score);
        json.WriteNumber("coverage", report.Coverage);
        json.WriteNumber("support", report.Support);
        json.WriteNumber("risk", report.Risk);
        json.WriteObjects("missing", report.Missing, static (json, concept) =>
        {
            WriteSpan(json, concept.Text, concept.Start, concept.Length);
            json.WriteNumber("importance", concept.Importance);
        });
        json.WriteObjects("unsupported", report.Unsupported, static (json, span) =>
        {
            WriteSpan(json, span.Text, span.Start, span.Length);
            json.WriteString("reason", WireName.Of(span.Reason));
        });
        json.WriteObjects("claims", report.Claims, WriteClaim);
        json.WriteObjects("passages", report.Passages, WritePassage);
        json.WriteString("judge", report.Judge is { } outcome ? WireName.Of(outcome) : null);
        json.WriteStrings("feedback", report.Feedback);
        json.WriteString("skipped", report.Skipped);
    }

    private static void WriteClaim(Utf8JsonWriter json, Claim claim)
    {
        WriteSpan(json, claim.Text, claim.Start, claim.Length);
        json.WriteNumber("risk", claim.Risk);
        json.WriteString("decidedBy", WireName.Of(claim.DecidedBy));
        json.WriteObjects("evidence", claim.Evidence, WriteEvidence);
    }

    private static void WriteEvidence(Utf8JsonWriter json, Evidence evidence)
    {
        json.WriteNumber("start", evidence.Start);
        json.WriteNumber("length", evidence.Length);
        json.WriteNumber("share", Math.Round(evidence.Share, 3));
        WritePlace(json, evidence.InPrompt);
        if (evidence.Passage is { } passage)
        {
            json.WriteNumber("passage", passage);
        }
        else
        {
            json.WriteNull("passage");
        }
    }

    private static void WritePassage(Utf8JsonWriter json, PassageUse passage)
    {
        json.WriteNumber("number", passage.Number);
        WritePlace(json, passage.InPrompt);
        json.WriteBoolean("isUsed", passage.IsUsed);
    }

    private static void WritePlace(Utf8JsonWriter json, PromptSpan? place)
    {
        if (place is null)
        {
            json.WriteNull("inPrompt");
            return;
        }

        json.WriteStartObject("inPrompt");
        json.WriteNumber("message", place.Message);
        json.WriteNumber("start", place.Start);
        json.WriteNumber("length", place.Length);
        json.WriteEndObject();
    }

    private static void WriteSpan(Utf8JsonWriter json, string text, int start, int length)
    {
        json.WriteString("text", text);
        json.WriteNumber("start", start);
        json.WriteNumber("length", length);
    }
}
