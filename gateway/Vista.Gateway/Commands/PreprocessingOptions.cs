using System.CommandLine;

namespace Vista.Gateway.Commands;

/// <summary>The flags for <see cref="ScoringOptions"/>.</summary>
internal sealed class PreprocessingOptions
{
    private readonly Option<bool> _keepCase = new("--keep-case") { Description = "Look words up as written, and not in lower case first." };
    private readonly Option<bool> _stem = new("--stem") { Description = "Look words up by their English stem, where the table has it." };

    private readonly Option<bool> _skipStopwords =
        new("--skip-stopwords") { Description = "Leave English stopwords out of the sum and the map." };

    private readonly Option<UnknownWordStrategy> _unknownWords =
        Choice.Of("--unknown-words", "What stands in for a word that the table lacks.", UnknownWordStrategy.Subword);

    private readonly Option<double> _opposingWeight = Number.Option(
        "--opposing-weight", "The paper's g: the weight of an opposing dimension.", new ScoringOptions().OpposingWeight, 0, 100);

    public void AddTo(Command command)
    {
        command.Add(_keepCase);
        command.Add(_stem);
        command.Add(_skipStopwords);
        command.Add(_unknownWords);
        command.Add(_opposingWeight);
    }

    public VistaOptions Apply(ParseResult parsed, VistaOptions options)
    {
        options.Scoring.Lowercase = !parsed.GetValue(_keepCase);
        options.Scoring.Stem = parsed.GetValue(_stem);
        options.Scoring.SkipStopwords = parsed.GetValue(_skipStopwords);
        options.Scoring.UnknownWords = parsed.GetValue(_unknownWords);
        options.Scoring.OpposingWeight = parsed.GetValue(_opposingWeight);
        return options;
    }
}
