using Vista.Scoring;

namespace Vista.Grounding;

/// <summary>Matches an answer with its source, and runs every check on the result.</summary>
internal static class Findings
{
    /// <summary>Gives the findings in order. They may overlap.</summary>
    public static List<Finding> Of(Comparison comparison, Scorer scorer, EvidenceFinder evidence)
    {
        var (findings, backed) = FigureCheck.Run(comparison);
        backed.ForEach(pair => comparison.Match(pair.Claim.First..(pair.Claim.Last + 1), pair.Fact.First..(pair.Fact.Last + 1)));
        OtherSpellings.Match(comparison);
        OtherNames.Match(comparison);

        // By their vectors, Oslo is much like Bergen, so new names are found before the other words are matched.
        var names = NameCheck.Run(comparison);
        Matcher.Run(comparison, scorer, names);
        findings.AddRange(
        [
            .. names,
            .. PolarityCheck.Run(comparison),
            .. FlagCheck.Run(comparison),
            .. RoleCheck.Run(comparison, evidence),
            .. DirectionCheck.Run(comparison),
            .. ConceptCheck.Run(comparison),
        ]);
        findings.Sort((a, b) => (a.First, b.Last, a.Reason, a.Check).CompareTo((b.First, a.Last, b.Reason, b.Check)));
        return findings;
    }

    /// <summary>Joins each finding that overlaps an earlier one to that.</summary>
    public static List<Finding> Apart(IEnumerable<Finding> findings)
    {
        List<Finding> apart = [];
        foreach (var finding in findings)
        {
            if (apart is [.., var last] && finding.First <= last.Last)
            {
                apart[^1] = last with { Last = Math.Max(last.Last, finding.Last) };
            }
            else
            {
                apart.Add(finding);
            }
        }

        return apart;
    }
}
