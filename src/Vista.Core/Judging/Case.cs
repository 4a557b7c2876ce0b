namespace Vista.Judging;

/// <summary>A checked answer, and the claims of it that go to the judge.</summary>
/// <param name="Gap">Vista's own report.</param>
/// <param name="Source">What the answer was checked against.</param>
/// <param name="Answer">The answer.</param>
/// <param name="Question">The question, or null for a summary.</param>
internal sealed record Case(GapReport Gap, string Source, string Answer, string? Question)
{
    /// <summary>Gets the claims to send, in the answer's order.</summary>
    public IReadOnlyList<Claim> Claims { get; private init; } = [];

    /// <summary>Picks the riskiest claims. Gives null when there is no judge, the answer is not sampled, or no claim is in doubt.</summary>
    public Case? Select(JudgeOptions options)
    {
        if (options.Ask is null || Gap.Judge is not null || Random.Shared.NextDouble() >= options.SampleRate)
        {
            return null;
        }

        List<Claim> riskiest =
        [
            .. Gap.Claims.Where(claim => (claim.Risk >= options.MinRisk || SpansOf(claim).Any()) && CanBeShown(claim))
                .OrderByDescending(claim => (SpansOf(claim).Any(), claim.Risk))
                .Take(options.MaxClaims)
                .OrderBy(claim => claim.Start),
        ];
        return riskiest.Count == 0 ? null : this with { Claims = riskiest };
    }

    public IEnumerable<UnsupportedSpan> SpansOf(Claim claim) =>
        Gap.Unsupported.Where(span => span.Start < claim.Start + claim.Length && claim.Start < span.Start + span.Length);

    /// <summary>The judge must not clear what it cannot see: the end of a claim that was cut, or a changed number that is masked.</summary>
    private bool CanBeShown(Claim claim) =>
        claim.Length <= JudgePrompt.MaxText && !SpansOf(claim).Any(span => Secrets.Overlaps(Answer, new(span.Start, span.Length)));
}
