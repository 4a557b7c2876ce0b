using System.Runtime.InteropServices;
using Vista.Exchanges;
using Vista.Gateway.Store;

namespace Vista.Gateway.Templates;

/// <summary>What the exchanges of one template add up to. They are added from the latest back.</summary>
internal sealed class TemplateTotals(string id, ExchangeFacts latest)
{
    private const int MostLabels = 8;

    /// <summary>A system prompt that keeps less than this of the one before has a change near its top.</summary>
    private const double EarlyChange = 0.5;

    private readonly (double Sum, int Count)[] _facts = new (double, int)[(int)Fact.End];
    private readonly List<float> _durations = [];

    public string Id => id;

    public ExchangeFacts Latest => latest;

    /// <summary>Gets the id of the oldest exchange.</summary>
    public string Earliest { get; private set; } = latest.Id;

    public int Calls { get; private set; }

    public List<string> Models { get; } = [];

    public List<string> Routes { get; } = [];

    /// <summary>Gets, for each place among the passages, how many checked calls sent one and how many used it.</summary>
    public List<(int Sent, int Used)> Places { get; } = [];

    /// <summary>Gets, of the answers that rest on passages which were sent whole, how many had each count and last place used.</summary>
    public Dictionary<(int Sent, int LastUsed), int> Reaches { get; } = [];

    /// <summary>Gets the dry runs whose evidence was checked, by their ratio.</summary>
    public Dictionary<double, (Share Kept, double Saved)> DryRuns { get; } = [];

    /// <summary>Gets how many calls changed their system prompt near its top, and how many of them at a date.</summary>
    public (int All, int AtDate) EarlyChanges { get; private set; }

    public PromptPart[] Parts =>
    [
        .. Enum.GetValues<PartKind>().Where(kind => Tokens(kind) > 0)
            .Select(kind => new PromptPart(kind, (long)Tokens(kind), (long)Sum(Fact.PartCached + (byte)kind))),
    ];

    /// <summary>Gets the input tokens, with estimates where the provider gave no count.</summary>
    public double PromptTokens => Enum.GetValues<PartKind>().Sum(Tokens);

    public double Sum(Fact fact) => _facts[(int)fact].Sum;

    /// <summary>Gives how many exchanges have a figure.</summary>
    public int Count(Fact fact) => _facts[(int)fact].Count;

    public double Tokens(PartKind kind) => Sum(Fact.PartTokens + (byte)kind);

    /// <summary>Gives the duration that a share of the calls did not exceed.</summary>
    public double DurationAt(double share)
    {
        _durations.Sort();
        return _durations[(int)Math.Ceiling(share * _durations.Count) - 1];
    }

    public void Add(ExchangeFacts facts)
    {
        // A figure that is absent is NaN, for which no comparison holds.
        Span<double> of = stackalloc double[(int)Fact.End];
        of.Fill(double.NaN);
        foreach (var (fact, value) in facts.Figures)
        {
            if (fact < Fact.End)
            {
                of[(int)fact] = value;
                _facts[(int)fact].Sum += value;
                _facts[(int)fact].Count++;
            }
        }

        (Calls, Earliest) = (Calls + 1, facts.Id);
        _durations.Add((float)of[(int)Fact.DurationMs]);
        Note(Models, facts.Model);
        Note(Routes, facts.Route);
        AddPassages(of);
        if (of[(int)Fact.EvidenceKept] >= 0 && of[(int)Fact.CompressRatio] > 0)
        {
            ref var run = ref CollectionsMarshal.GetValueRefOrAddDefault(DryRuns, of[(int)Fact.CompressRatio], out _);
            run = (new(run.Kept.Count + (int)of[(int)Fact.EvidenceKept], run.Kept.Of + 1), run.Saved + of[(int)Fact.CompressWouldSave]);
        }

        if (of[(int)Fact.PrefixKept] < EarlyChange)
        {
            EarlyChanges = (EarlyChanges.All + 1, EarlyChanges.AtDate + (of[(int)Fact.PrefixEndsAtDate] > 0 ? 1 : 0));
        }
    }

    private static void Note(List<string> labels, string? label)
    {
        if (label is not null && labels.Count < MostLabels && !labels.Contains(label))
        {
            labels.Add(label);
        }
    }

    private void AddPassages(ReadOnlySpan<double> of)
    {
        var sent = of[(int)Fact.PassagesSent] > 0 ? (int)of[(int)Fact.PassagesSent] : 0;
        var (shown, used) = (Math.Min(sent, ExchangeFacts.Places), (uint)of[(int)Fact.PlacesUsed]);
        while (Places.Count < shown)
        {
            Places.Add(default);
        }

        var places = CollectionsMarshal.AsSpan(Places);
        for (var place = 0; place < shown; place++)
        {
            places[place] = (places[place].Sent + 1, places[place].Used + (int)((used >> place) & 1));
        }

        // A passage that was cut had no chance to be used.
        if (of[(int)Fact.LastPlaceUsed] > 0 && !(of[(int)Fact.CompressSaved] > 0 && of[(int)Fact.CompressRatio] > 0))
        {
            CollectionsMarshal.GetValueRefOrAddDefault(Reaches, (sent, (int)of[(int)Fact.LastPlaceUsed]), out _)++;
        }
    }
}
