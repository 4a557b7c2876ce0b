using Vista.Grounding;
using Vista.Reading;
using Vista.Scoring;
using Vista.Text;
using Vista.Vectors;

namespace Vista.Fitting;

/// <summary>An answer that people labelled, and its claims as the gap check reads them.</summary>
internal sealed class LabelledAnswer
{
    private static readonly Scorer Scorer = new(VectorTable.BuiltIn, new ScoringOptions());

    private readonly TextSpan[] _errors;

    private LabelledAnswer(string set, Row row)
    {
        (Set, Text) = (set, row);
        _errors = row.Faithful ? [] : Array.ConvertAll(row.Spans, span => TextSpan.Between(OffsetOf(span[0]), OffsetOf(span[1])));
        var comparison = Comparison.Of(new Document(row.Source), row.Summary, row.Question);
        var answer = comparison.Answer;
        Claims = ClaimReader.Read(comparison, Scorer).ConvertAll(claim => new Claim(
            claim,
            HasErrorIn(answer.OriginalOf(claim.Sentence)),
            claim.NewWords.ConvertAll(word =>
                new Word(word, answer.TextOf(word.Index).ToString().ToLowerInvariant(),
                    HasErrorIn(answer.OriginalOf(word.Index, word.Index))))));
    }

    public string Set { get; }

    public Row Text { get; }

    public List<Claim> Claims { get; }

    /// <summary>Gets the name of its source.</summary>
    public string Source => Text.Doc;

    public bool IsFaithful => Text.Faithful;

    /// <summary>Gets, for some faithful answers, a sentence that was added from the answer to another source.</summary>
    /// <remarks>Models seldom stray that far, so the labelled sets alone would not teach that it is wrong.</remarks>
    public (Claim Claim, LabelledAnswer Donor)? Planted { get; private set; }

    public static LabelledAnswer[] ReadAll(DataFolder folder)
    {
        LabelledAnswer[] answers =
            [.. folder.ReadSets<Row>("grounding").SelectMany(set => set.Rows.Select(row => new LabelledAnswer(set.Name, row)))];
        LabelledAnswer[] hosts = [.. answers.Where(answer => answer.IsFaithful).DistinctBy(answer => answer.Source)];
        var random = new Random(1);
        foreach (var host in hosts)
        {
            var donor = hosts[random.Next(hosts.Length)];
            var sentences = Sentences.In(new Document(donor.Text.Summary), new TextSpan(0, donor.Text.Summary.Length));
            var words = donor.Text.Summary.Slice(sentences[random.Next(sentences.Count)]).ToString().Split(' ').Take(random.Next(6, 20));
            var planted = new LabelledAnswer(host.Set,
                host.Text with { Summary = $"{host.Text.Summary.TrimEnd('.', ' ')}. {string.Join(' ', words)}" });
            host.Planted = donor != host && planted.Claims.Count > host.Claims.Count && planted.Claims[^1].NewWords.Count > 2
                ? (planted.Claims[^1], donor)
                : null;
        }

        return answers;
    }

    /// <summary>An error that took words out has no length, and counts where they were.</summary>
    public bool HasErrorIn(TextSpan span) =>
        Array.Exists(_errors, error => error.Start < span.End && span.Start < Math.Max(error.End, error.Start + 1));

    /// <summary>The labels count code points.</summary>
    private int OffsetOf(int codePoints) => Text.Summary.EnumerateRunes().Take(codePoints).Sum(rune => rune.Utf16SequenceLength);

    /// <summary>A claim, whether a labelled error touches it, and its new words.</summary>
    internal sealed record Claim(ClaimFacts Facts, bool IsWrong, List<Word> NewWords);

    internal sealed record Word(NewWord Facts, string Text, bool IsWrong);

    internal sealed record Row(string Doc, string Source, string Summary, bool Faithful, int[][] Spans, string? Question = null);
}
