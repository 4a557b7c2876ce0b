using System.Text.Json;

namespace Vista.Testing;

/// <summary>A question with passages, answers to it, and a judge's replies.</summary>
internal static class Answers
{
    public const string Question = "When are the invoices emailed?";
    public const string Right = "Invoices are emailed on the first working day of each month.";
    public const string Wrong = "Invoices are emailed on the 15th of each month.";
    public const string Refunds = "Annual plans can be refunded within 30 days of purchase.";
    public const string Passages = $"[1] {Refunds}\n\n[2] {Right}\n\n[3] Backups are kept for 35 days in a second region.";
    public const string Prompt = $"Answer from the sources only.\n\n{Passages}\n\nQuestion: {Question}";

    public static string Verdicts(params string[] verdicts) =>
        JsonSerializer.Serialize(new { verdicts = verdicts.Select((verdict, index) => new { id = index + 1, verdict }) });
}
