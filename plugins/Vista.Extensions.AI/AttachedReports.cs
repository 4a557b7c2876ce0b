using System.Runtime.CompilerServices;

namespace Vista.Extensions.AI;

/// <summary>Keeps a report beside its answer, not in it: an answer's properties get cached, logged and sent back as history.</summary>
internal static class AttachedReports
{
    private static readonly ConditionalWeakTable<object, ExchangeReport> Reports = [];

    public static void Attach(object? answer, ExchangeReport? report)
    {
        if (answer is not null && report is not null)
        {
            Reports.AddOrUpdate(answer, report);
        }
    }

    public static ExchangeReport? Find(object? answer) => answer is not null && Reports.TryGetValue(answer, out var report) ? report : null;
}
