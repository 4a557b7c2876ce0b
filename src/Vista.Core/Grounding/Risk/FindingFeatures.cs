using System.Runtime.InteropServices;

namespace Vista.Grounding;

/// <summary>Describes what the checks found in a claim.</summary>
internal static class FindingFeatures
{
    /// <summary>The most figures of the source that are read for its times.</summary>
    private const int MostFigures = 200;

    public static void Add(Comparison comparison, ClaimFacts claim)
    {
        foreach (var finding in claim.Findings)
        {
            // A finding of any strength counts for more than none.
            var (feature, value) = finding switch
            {
                { Check: Check.Figure or Check.Direction, Reason: UnsupportedReason.Date } => (Feature.NewDates, 1),
                { Check: Check.Figure or Check.Direction } =>
                    (Feature.NewNumbers, comparison.Answer.Has(finding.First, WordTraits.HasDigit) ? 1 : 0.5f),
                { Check: Check.Placement } => (Feature.MisplacedFigure, 1 + finding.Strength),
                { Check: Check.Name } when PlainFindings.IsCommonWord(comparison.Answer.Words[finding.First]) => (Feature.NewTitles, 1),
                { Check: Check.Name } => (Feature.NewNames, finding.Last + 1 - finding.First),
                { Check: Check.Concept } => (Feature.MadeUpWords, finding.Last + 1 - finding.First),
                { Check: Check.Role } => (Feature.Role, finding.Strength),
                { Check: Check.Flag } => (finding.Reason == UnsupportedReason.Concept ? Feature.NullFlag : Feature.Flag, finding.Strength),
                _ => (finding.Reason == UnsupportedReason.Opposite ? Feature.Opposite : Feature.Negation, 1 + finding.Strength),
            };
            claim[feature] += value;
            claim.Raise(Feature.NameRivalry, finding.Check == Check.Name ? finding.Strength : 0);
            claim.Raise(Feature.FigureRivalry, finding.Check is Check.Figure or Check.Direction ? finding.Strength : 0);
        }

        var figures = comparison.Answer.FiguresOf(claim.Sentence);
        claim[Feature.Figures] = figures.Length;
        if (TimesOf(figures) is { Count: > 0 } times)
        {
            var facts = CollectionsMarshal.AsSpan(comparison.Source.Figures);
            claim[Feature.OtherTimes] = 1 + (TimesOf(facts[..Math.Min(facts.Length, MostFigures)])?.Except(times).Count() ?? 0);
        }
    }

    private static HashSet<double>? TimesOf(ReadOnlySpan<Figure> figures)
    {
        HashSet<double>? times = null;
        foreach (ref readonly var figure in figures)
        {
            _ = figure.Kind == FigureKind.Time && (times ??= []).Add(figure.Value);
        }

        return times;
    }
}
