using Vista.Text;

namespace Vista.Gaps;

/// <summary>A source and a summary under comparison. Each thread keeps one, so that its buffers are used again.</summary>
internal sealed class Comparison : IDisposable
{
    private const int MaxKeptWords = 8_000;

    [ThreadStatic]
    private static Comparison? _idle;

    private Comparison() => (Source, Summary) = (new Passage(Vocabulary), new Passage(Vocabulary));

    public Vocabulary Vocabulary { get; } = new();

    public Passage Source { get; }

    public Passage Summary { get; }

    public Span<Concept> Concepts => Vocabulary.Concepts;

    /// <summary>Gets how many concepts the source has. They come first.</summary>
    public int SourceConcepts { get; private set; }

    /// <summary>Gets how many content words the source has, and how many concepts they are of.</summary>
    public (int Words, int Distinct) SourceTally { get; private set; }

    public (int Words, int Distinct) SummaryTally { get; private set; }

    public List<Finding> Findings { get; } = [];

    /// <summary>Gets the source's phrases that the summary lacks, by their negated weight.</summary>
    public PriorityQueue<(int First, int Last), float> Phrases { get; } = new();

    public static Comparison Of(string source, string summary)
    {
        var comparison = _idle ?? new Comparison();
        _idle = null;
        comparison.Read(source, summary);
        return comparison;
    }

    public bool SourceHas(int concept) => (uint)concept < (uint)SourceConcepts;

    public ReadOnlySpan<char> SpellingOf(int concept) => (SourceHas(concept) ? Source : Summary).Text.Slice(Concepts[concept].Spelling);

    /// <summary>Gives a number that words of like or opposite meaning share.</summary>
    public int TopicOf(in Word word)
    {
        var concept = Concepts[word.Concept].Counterpart;
        return Concepts[concept].Sense == 0 ? Senses.Limit + concept : Math.Abs(Concepts[concept].Sense);
    }

    /// <summary>Tells whether the source has a topic. One with a sense is so broad that it is taken to.</summary>
    public bool SourceHasTopic(int topic) => topic < Senses.Limit + SourceConcepts;

    /// <summary>Notes that some words of the summary say what some words of the source say.</summary>
    public void Match(Range inSummary, Range inSource)
    {
        foreach (ref readonly var word in Summary.Words[inSummary])
        {
            Concepts[word.Concept].Match = 1;
        }

        foreach (ref readonly var word in Source.Words[inSource])
        {
            Concepts[word.Concept].Match = 1;
        }
    }

    public void Dispose()
    {
        if (Source.Words.Length + Summary.Words.Length <= MaxKeptWords)
        {
            Vocabulary.Clear();
            Source.Clear();
            Summary.Clear();
            Findings.Clear();
            Phrases.Clear();
            _idle = this;
        }
    }

    private void Read(string source, string summary)
    {
        Source.Read(source, isSummary: false);
        SourceConcepts = Concepts.Length;
        Summary.Read(summary, isSummary: true);
        var concepts = Concepts;
        foreach (ref readonly var word in Source.Words)
        {
            if (word.IsContent)
            {
                ref var concept = ref concepts[word.Concept];
                concept.InSource++;
                concept.IsCommon |= !word.Is(WordTraits.Figure) && (word.Is(WordTraits.Initial) || !word.Is(WordTraits.Capitalized));
            }
        }

        foreach (ref readonly var word in Summary.Words)
        {
            // A heading is no claim, but what it names is not missing.
            concepts[word.Concept].InSummary += word.IsContent ? 1 : 0;
            concepts[word.Concept].Match = SourceHas(word.Concept) ? 1 : 0;
        }

        (int Words, int Distinct) inSource = default, inSummary = default;
        foreach (ref readonly var concept in concepts)
        {
            inSource = (inSource.Words + concept.InSource, inSource.Distinct + Math.Sign(concept.InSource));
            inSummary = (inSummary.Words + concept.InSummary, inSummary.Distinct + Math.Sign(concept.InSummary));
        }

        (SourceTally, SummaryTally) = (inSource, inSummary);
    }
}
