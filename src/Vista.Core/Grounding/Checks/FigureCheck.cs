using System.Runtime.InteropServices;

namespace Vista.Grounding;

/// <summary>Finds numbers and dates that the source lacks, or has of something else.</summary>
internal static class FigureCheck
{
    /// <summary>The most pairs of figures that are compared one by one. Beyond it, a figure is only looked up by its value.</summary>
    private const long MaxPairs = 100_000;

    /// <summary>The affinity from which another figure of the source is taken to stand in the same place.</summary>
    private const double MinRivalry = 0.4;

    /// <summary>How much closer a rival must be than a figure that backs the claim, to be what was meant.</summary>
    private const double MinLead = 0.5;

    /// <summary>Gives the findings, and each other figure with the one that backs it.</summary>
    public static (List<Finding> Findings, List<(Figure Claim, Figure Fact)> Backed) Run(Comparison comparison)
    {
        var (claims, facts) = (comparison.Answer.Figures, comparison.Source.Figures);
        var byValue = (long)claims.Count * Math.Max(claims.Count, facts.Count) <= MaxPairs ? null : new SortedFigures(facts);
        var given = new SortedFigures(comparison.Given?.Figures ?? []);
        var (findings, backed) = (new List<Finding>(), new List<(Figure, Figure)>());
        foreach (var claim in claims)
        {
            var (backer, rival) = byValue is null ? Weigh(comparison, claim) : (byValue.Backing(claim), null);
            if (backer is { } fact && rival is null)
            {
                backed.Add((claim, fact));
            }
            else if (given.Backing(claim) is null
                && ((rival is not null && claim is not { Value: 1, Unit.IsNone: true }) || !MayBeCounted(comparison.Answer, claim)))
            {
                var isNumber = claim.Kind is FigureKind.Amount or FigureKind.Rank && !claim.IsYear;
                var instead = rival is { Figure: var other } ? comparison.Source.SpanOf(other.First, other.Last) : (TextSpan?)null;
                findings.Add(new Finding(isNumber ? UnsupportedReason.Number : UnsupportedReason.Date, claim.First, claim.Last, instead)
                {
                    Check = backer is null ? Check.Figure : Check.Placement,
                    Strength = (float)(rival?.Affinity ?? 0),
                });
            }
        }

        return (findings, backed);
    }

    /// <summary>Gives the figure that backs a claim, and the one that the source has in its place, where there are such.</summary>
    private static (Figure? Backer, Placed? Rival) Weigh(Comparison comparison, Figure claim)
    {
        var here = new Neighbours(comparison, comparison.Answer, claim.First, claim.Last);
        Placed? backer = null, rival = null;
        foreach (ref readonly var fact in CollectionsMarshal.AsSpan(comparison.Source.Figures))
        {
            var backs = FigureMatch.Backs(fact, claim);
            if (backs || (comparison.Source.Has(fact.First, WordTraits.Figure) && FigureMatch.AreAlike(fact, claim)))
            {
                var placed = new Placed(fact, here.Affinity(new Neighbours(comparison, comparison.Source, fact.First, fact.Last)));
                var counts = placed.Affinity > 0 || comparison.Source.Has(fact.First, WordTraits.Value) || claim.Unit.IsNone
                    || !IsCount(comparison.Source, fact);
                backer = backs && counts && !(backer?.Affinity >= placed.Affinity) ? placed : backer;
                rival = !backs && placed.Affinity > (rival?.Affinity ?? 0) ? placed : rival;
            }
        }

        var isReplaced = rival is { Affinity: >= MinRivalry } other && !IsAlsoStated(comparison.Answer, claim, other.Figure)
            && backer switch
            {
                null => other.Affinity >= Neighbours.SameNeighbour,
                { Affinity: 0 } far => here.Fit(other.Figure.First) > Math.Max(0, here.Fit(far.Figure.First)),
                { } near when claim.Kind is FigureKind.Date or FigureKind.Weekday =>
                    other.Affinity >= Math.Max(Neighbours.SameNeighbour, near.Affinity + MinLead),
                { } near => !claim.Unit.IsNone && other.Affinity >= Math.Max(Neighbours.SameNeighbour, near.Affinity) + MinLead,
            };
        return (backer?.Figure, isReplaced ? rival : null);
    }

    /// <summary>The 3 of "3 ships" does not back "3%", but the 5 of "5 business days" backs "5 days".</summary>
    private static bool IsCount(Prose source, in Figure fact) =>
        fact.Unit.IsNone && source.ClauseEnd(fact.Last) > fact.Last + 1 && source.Words[fact.Last + 1].IsContent
        && !source.Has(fact.Last + 1, WordTraits.Figure | WordTraits.Unit) && !source.Has(fact.Last + 2, WordTraits.Unit);

    /// <summary>Tells whether the claim's clause has the rival figure too, as "from 5 to 7" has.</summary>
    private static bool IsAlsoStated(Prose answer, Figure claim, Figure rival)
    {
        foreach (ref readonly var other in CollectionsMarshal.AsSpan(answer.Figures))
        {
            if (answer.Words[other.First].Clause == answer.Words[claim.First].Clause && FigureMatch.Backs(rival, other))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>An answer may count for itself ("three risks", "first", "half of"), and "one" is often no number at all.</summary>
    private static bool MayBeCounted(Prose answer, Figure claim) =>
        !answer.Has(claim.First, WordTraits.HasDigit)
        && (claim.IsLoose
            || (claim is { Kind: FigureKind.Amount or FigureKind.Rank, Value: <= 10 } && (claim.Unit.IsNone || claim.Value == 1)));

    /// <summary>A figure of the source, and how like its neighbours are to the claim's.</summary>
    private readonly record struct Placed(Figure Figure, double Affinity);

    private sealed class SortedFigures(List<Figure> figures)
    {
        private const int MostComparedInTurn = 100;

        private readonly Figure[] _figures = [.. figures.OrderBy(figure => figure.Value)];

        private double[] Values => field ??= Array.ConvertAll(_figures, figure => figure.Value);

        /// <summary>Of many figures, only the two that are nearest in value are tried.</summary>
        public Figure? Backing(Figure claim)
        {
            var at = _figures.Length <= MostComparedInTurn ? (int?)null : Array.BinarySearch(Values, claim.Value);
            if (at >= 0)
            {
                return _figures[at.Value];
            }

            var tried = at is { } missing ? _figures.Skip(~missing - 1).Take(2) : _figures;
            return tried.Where(fact => FigureMatch.Backs(fact, claim)).Select(fact => (Figure?)fact).FirstOrDefault();
        }
    }
}
