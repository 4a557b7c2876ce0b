using System.CommandLine;

namespace Vista.Gateway.Commands.Gap;

/// <summary>The flags that stand for <see cref="GapOptions"/>.</summary>
internal sealed class Thresholds
{
    private static readonly GapOptions Defaults = new();

    private readonly Option<double> _minCoverage = Number.Option(
        "--min-coverage", "The verdict is gaps below this coverage, or less for a short summary.", Defaults.MinCoverage, 0, 1);

    private readonly Option<double> _minSupport = Number.Option(
        "--min-support", "The verdict is unsupported below this support.", Defaults.MinSupport, 0, 1);

    private readonly Option<int> _maxUnsupported = Number.Option(
        "--max-unsupported", "The verdict is unsupported with more unsupported spans than this.", Defaults.MaxUnsupported, 0, 100);

    private readonly Option<double> _maxRisk = Number.Option(
        "--max-risk", "The riskiest claims are listed as unsupported above this risk.", Defaults.MaxRisk, 0, 1);

    private readonly Option<int> _maxMissing = Number.Option(
        "--max-missing", "How many missing concepts to list.", Defaults.MaxMissing, 1, 100);

    public void AddTo(Command command)
    {
        command.Add(_minCoverage);
        command.Add(_minSupport);
        command.Add(_maxUnsupported);
        command.Add(_maxRisk);
        command.Add(_maxMissing);
    }

    public void Apply(ParseResult parsed, GapOptions options)
    {
        options.MinCoverage = parsed.GetValue(_minCoverage);
        options.MinSupport = parsed.GetValue(_minSupport);
        options.MaxUnsupported = parsed.GetValue(_maxUnsupported);
        options.MaxRisk = parsed.GetValue(_maxRisk);
        options.MaxMissing = parsed.GetValue(_maxMissing);
    }
}
