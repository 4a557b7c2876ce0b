namespace Vista.Grounding;

/// <summary>A source and an answer, with their words numbered alike. The <see cref="Matcher"/> fills in how they match.</summary>
internal sealed class Comparison
{
    private readonly Concept[] _concepts;
    private readonly Vocabulary _vocabulary;
    private double?[]? _splicing;

    private Comparison(Document source, Document answer, Document? given)
    {
        (_vocabulary, Source, Answer, Given) = (source.Vocabulary, source.Prose, answer.Prose, given?.Prose);
        _concepts = new Concept[_vocabulary.Count];
        Dictionary<int, int> topicOfSense = [];
        SourceConcepts = Introduce(Source, 0, topicOfSense);
        Introduce(Answer, SourceConcepts, topicOfSense);
        Count();
        Places = new Places(Source, SourceConcepts);
    }

    public Prose Source { get; }

    public Prose Answer { get; }

    public Prose? Given { get; }

    public Span<Concept> Concepts => _concepts;

    /// <summary>Gets how many concepts the source has. They come first.</summary>
    public int SourceConcepts { get; }

    public Places Places { get; }

    /// <summary>Gets how many content words the source has, and how many concepts they are of.</summary>
    public (int Words, int Distinct) SourceTally { get; private set; }

    public (int Words, int Distinct) AnswerTally { get; private set; }

    /// <param name="source">The source. Nothing else has used its vocabulary.</param>
    /// <param name="answer">The answer.</param>
    /// <param name="given">The question and the instructions, if the answer is to a question.</param>
    public static Comparison Of(Document source, string answer, string? given) => new(
        source,
        new Document(answer) { Language = source.Language, Vocabulary = source.Vocabulary, IsAnswer = true },
        given is null ? null : new Document(given) { Language = source.Language, Vocabulary = source.Vocabulary });

    /// <summary>Gives the cost of the <see cref="Trail"/> of a sentence of the answer.</summary>
    public double? SplicingOf(Sentence sentence) =>
        (_splicing ??= [.. Answer.Sentences.Select(
            each => Trail.CostOf(this, Answer.WordsOf(each)))])[Answer.Words[sentence.First].Sentence];

    public bool SourceHas(int concept) => (uint)concept < (uint)SourceConcepts;

    /// <summary>Tells whether the source has one concept right after another.</summary>
    public bool HasPair(int first, int second)
    {
        // The places of the rarer are the fewer to look at.
        var words = Source.Words;
        var (rarer, step, other) = Places.Of(first).Length < Places.Of(second).Length ? (first, 1, second) : (second, -1, first);
        foreach (var place in Places.Few(rarer))
        {
            if ((uint)(place + step) < (uint)words.Length && words[place + step].Concept == other)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Gives the concept of a word in lower case, or -1 when no text has it.</summary>
    public int Find(ReadOnlySpan<char> word) =>
        word.Length > ConceptKey.MaxLength ? -1 : _vocabulary.Find(ConceptKey.OfStem(word, Source.Language.Stem));

    public int Find(ulong key) => _vocabulary.Find(key);

    public ReadOnlySpan<char> SpellingOf(int concept) => (SourceHas(concept) ? Source : Answer).TextOf(_concepts[concept].FirstWord);

    public Lexeme LexemeOf(int concept) => (SourceHas(concept) ? Source : Answer).Words[_concepts[concept].FirstWord].Lexeme;

    /// <summary>Gives the concept that a word shares with those of like or opposite meaning.</summary>
    public int TopicOf(in Word word) => _concepts[_concepts[word.Concept].Counterpart].Topic;

    /// <summary>Notes that a concept of the answer is one of the source, written otherwise.</summary>
    public void Equate(int inAnswer, int inSource)
    {
        (_concepts[inAnswer].Match, _concepts[inSource].Match) = (1, 1);
        _concepts[inAnswer].Counterpart = SourceHas(inAnswer) ? inAnswer : inSource;
    }

    /// <summary>Notes that some words of the answer say what some words of the source say.</summary>
    public void Match(Range inAnswer, Range inSource)
    {
        foreach (ref readonly var word in Answer.Words[inAnswer])
        {
            _concepts[word.Concept].Match = 1;
        }

        foreach (ref readonly var word in Source.Words[inSource])
        {
            _concepts[word.Concept].Match = 1;
        }
    }

    /// <summary>Fills in the concepts that a text is the first to have, and gives how many there then are.</summary>
    private int Introduce(Prose text, int count, Dictionary<int, int> topicOfSense)
    {
        var words = text.Words;
        for (var i = 0; i < words.Length; i++)
        {
            if (words[i].Concept == count)
            {
                var sense = words[i].Lexeme.Sense;
                var topic = sense.IsNone || topicOfSense.TryAdd(sense.Group, count) ? count : topicOfSense[sense.Group];
                _concepts[count] = new Concept { FirstWord = i, Sense = sense, Counterpart = count++, Topic = topic };
            }
        }

        return count;
    }

    private void Count()
    {
        (int Words, int Distinct) inSource = default, inAnswer = default;
        foreach (ref readonly var word in Source.Words)
        {
            ref var concept = ref _concepts[word.Concept];
            concept.IsCommon |= word.IsTerm && !word.Is(WordTraits.Figure)
                && (word.Is(WordTraits.Initial | WordTraits.Key | WordTraits.Flag) || !word.Is(WordTraits.Capitalized));
            concept.IsLowerCase |= !word.Is(WordTraits.Capitalized);
            inSource = word.IsContent ? (inSource.Words + 1, inSource.Distinct + (concept.InSource++ == 0 ? 1 : 0)) : inSource;
        }

        foreach (ref readonly var word in Answer.Words)
        {
            // A heading is no claim, but what it names is not missing.
            ref var concept = ref _concepts[word.Concept];
            concept.Match = SourceHas(word.Concept) ? 1 : 0;
            inAnswer = word.IsContent ? (inAnswer.Words + 1, inAnswer.Distinct + (concept.InAnswer++ == 0 ? 1 : 0)) : inAnswer;
        }

        foreach (ref readonly var word in Given is null ? [] : Given.Words)
        {
            _concepts[word.Concept].IsGiven = true;
        }

        (SourceTally, AnswerTally) = (inSource, inAnswer);
    }
}
