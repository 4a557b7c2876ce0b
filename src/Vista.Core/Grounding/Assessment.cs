using Vista.Scoring;

namespace Vista.Grounding;

/// <summary>How far an answer is backed by its source: each claim's risk, the answer's, and what is to be reported.</summary>
internal sealed class Assessment
{
    /// <summary>The least risk of a claim with a plain finding, which is about how often people agreed with one.</summary>
    private const double PlainRisk = 0.6;

    private readonly Comparison _comparison;
    private readonly List<ClaimFacts> _claims;
    private readonly double[] _risks;

    public Assessment(Comparison comparison, Scorer scorer, RiskModel model)
    {
        (_comparison, _claims) = (comparison, ClaimReader.Read(comparison, scorer));
        _risks = model.Of(_claims);
        Risk = (comparison.Given is null ? model.OfSummaries : model.OfAnswers).Of(_risks);

        // No claim is riskier than the answer that holds it. Scaling them all keeps their order.
        var scale = Math.Min(1, Risk / _risks.DefaultIfEmpty(1).Max());
        for (var i = 0; i < _risks.Length; i++)
        {
            _risks[i] = _claims[i].Findings.Exists(IsPlain) ? PlainRisk + ((1 - PlainRisk) * _risks[i] * scale) : _risks[i] * scale;
            Risk = Math.Max(Risk, _risks[i]);
        }
    }

    public double Risk { get; }

    /// <summary>Gets all that the checks found, reported or not, in order and apart.</summary>
    public List<Finding> AllFindings => Findings.Apart(_claims.SelectMany(claim => claim.Findings));

    public List<Claim> Claims() => [.. _claims.Zip(_risks, ToClaim)];

    /// <summary>
    /// Gives the plain findings, in order and apart. When the answer's risk is above the limit, it adds what is wrong with the riskiest
    /// claim, and with any other that is above it by itself.
    /// </summary>
    public List<Finding> Report(double maxRisk)
    {
        var highest = _risks.DefaultIfEmpty().Max();
        return Findings.Apart(_claims.Zip(_risks).SelectMany(each => Risk > maxRisk && (each.Second > maxRisk || each.Second == highest)
            ? each.First.Findings is [_, ..] findings ? findings : [NewestPart(each.First)]
            : each.First.Findings.Where(IsPlain)));
    }

    private bool IsPlain(Finding finding) => PlainFindings.Is(_comparison, finding);

    /// <summary>
    /// Where no check found anything, the new words of the clause that has most of them are shown, or else the whole claim.
    /// </summary>
    private Finding NewestPart(ClaimFacts claim)
    {
        var clause = claim.NewWords.GroupBy(word => _comparison.Answer.Words[word.Index].Clause)
            .MaxBy(words => words.Sum(word => word.Novelty));
        var (first, last) = clause?.Sum(word => word.Novelty) >= 1
            ? (clause.First().Index, clause.Last().Index)
            : (claim.Sentence.First, claim.Sentence.End - 1);
        return new Finding(UnsupportedReason.Concept, first, last) { Check = Check.Risk };
    }

    private Claim ToClaim(ClaimFacts claim, double risk)
    {
        var span = _comparison.Answer.OriginalOf(claim.Sentence);
        return new Claim(_comparison.Answer.Original.Slice(span).ToString(), span.Start, span.Length, risk)
        {
            Evidence = claim.Evidence.ConvertAll(ToEvidence),
        };
    }

    private Evidence ToEvidence(Backing backing)
    {
        var span = _comparison.Source.OriginalOf(_comparison.Source.Sentences[backing.Sentence]);
        return new Evidence(span.Start, span.Length) { Share = backing.Share };
    }
}
