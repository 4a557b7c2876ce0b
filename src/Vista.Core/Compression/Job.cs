using System.Text;
using Vista.Exchanges;
using Vista.Prompts;

namespace Vista.Compression;

/// <summary>Stretches of one message whose sentences are ranked together, for one question.</summary>
internal sealed class Job(MessageLayout layout, List<Stretch> stretches, Question question, TokenRuler ruler)
{
    /// <summary>Less prose than this saves too little to be worth any risk.</summary>
    public const int FewestTokens = 300;

    /// <summary>The same for text that no label, tag or tool marks as material, which may be the problem that the user sets.</summary>
    public const int FewestUnmarkedTokens = 500;

    /// <summary>When the material has less of the question than this, the ranking has nothing to go by.</summary>
    private const float LeastFound = 0.1f;

    public Context Context => field ??= Read();

    public Matches Matches => field ??= new Matches(Context);

    /// <summary>Gives the reason why nothing may be cut, or null.</summary>
    public string? Objection(Budget budget)
    {
        var length = stretches.Sum(stretch => stretch.Span.Length);
        var fewest = budget.Ratio is null ? 1 : stretches.Exists(stretch => stretch.IsDeclared) ? FewestTokens : FewestUnmarkedTokens;
        return MaterialTokens() < fewest ? CompressSkips.Small
            : 2 * Context.ForeignLength > length || (Context.Pieces.Count == 0 && IsForeign()) ? CompressSkips.NotEnglish
            : 2 * Context.CuttableTokens < fewest ? CompressSkips.NotProse
            : Matches.Found < LeastFound ? CompressSkips.NoMatch
            : null;

        // A script without spaces does not even look like prose.
        bool IsForeign() => layout.Document.Text.Slice(stretches[0].Span) is not ['{' or '[' or '`', ..] and var text
            && !Ascii.IsValid(text) && !Readability.IsNative(layout.Document, stretches[0].Span);
    }

    /// <summary>Gives the cuts that leave the best sentences.</summary>
    /// <param name="order">The candidates, best first.</param>
    /// <param name="budget">What may stay.</param>
    public List<TextReplacement> Cut(int[] order, Budget budget) =>
        Cuts.Of(Context, Selection.Keep(Context, order, budget.For(ruler.Total, MaterialTokens(), Context.CuttableTokens)));

    private int MaterialTokens() => stretches.Sum(stretch => ruler.In(stretch.Span));

    private Context Read()
    {
        var context = new Context(question, stretches.Sum(stretch => stretch.Span.Length));
        var (reader, origin) = (new MaterialReader(context, ruler), new Origin(layout.Document));
        var passages = layout.Passages;
        foreach (var stretch in stretches)
        {
            var own = SortedSpans.RangeOf<Passage>(passages, stretch.Span, static passage => passage.Span);
            List<TextSpan> frames = layout.IsCallers ? [.. Frames.Of(layout.Document, stretch.Span)] : [];
            reader.Read(origin, stretch.Span, passages.AsSpan(own), title: "", frames);
        }

        return context;
    }
}
