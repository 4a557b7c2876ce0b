using Vista.Gateway.Store;

namespace Vista.Gateway.Templates;

/// <summary>The totals of all stored exchanges, by template.</summary>
internal sealed class TemplateSurvey
{
    /// <summary>Prompts that people type are each a template, so only the latest so many get totals.</summary>
    private const int MostTotalled = 20_000;

    private readonly Dictionary<string, TemplateTotals?> _byId = [];

    public int Calls { get; private set; }

    public int Templates => _byId.Count;

    public static async Task<TemplateSurvey> TakeAsync(IExchangeReader store, CancellationToken cancellationToken)
    {
        var survey = new TemplateSurvey();
        await store.ScanAsync(survey.Add, cancellationToken);
        return survey;
    }

    public List<TemplateTotals> Largest(int count) =>
        [.. _byId.Values.OfType<TemplateTotals>().OrderByDescending(totals => (totals.PromptTokens, totals.Calls)).Take(count)];

    private void Add(ExchangeFacts facts)
    {
        Calls++;
        if (facts.Template is { } id)
        {
            if (!_byId.TryGetValue(id, out var totals))
            {
                _byId[id] = totals = _byId.Count < MostTotalled ? new(id, facts) : null;
            }

            totals?.Add(facts);
        }
    }
}
