namespace Vista.Gaps;

/// <summary>Aligns a place in the summary with a place in the source, by the words around each in its clause.</summary>
internal readonly ref struct Context
{
    /// <summary>The length of the buffer that a context needs.</summary>
    public const int Size = 2 * Reach;

    /// <summary>How many content words are taken on each side.</summary>
    private const int Reach = 4;
    private const int Nothing = -1;

    private readonly Comparison _comparison;

    /// <summary>The topics before the place and then those after it, nearest first.</summary>
    private readonly Span<int> _topics;

    /// <summary>A clause with no subject of its own is given that of the one before, which is only a guess.</summary>
    private readonly bool _borrowsSubject;

    public Context(Comparison comparison, Passage passage, int first, int last, Span<int> buffer)
    {
        _comparison = comparison;
        _topics = buffer;
        _topics.Fill(Nothing);
        var words = passage.Words;
        Gather(words, first, words[first].Clause, -1, _topics[..Reach]);
        Gather(words, last, words[last].Clause, 1, _topics[Reach..]);
        if (_topics[0] == Nothing)
        {
            _borrowsSubject = true;
            Gather(words, SubjectEnd(passage, first), words[first].Clause - 1, -1, _topics[..Reach]);
        }
    }

    private ReadOnlySpan<int> Subject => _topics[..Reach].TrimEnd(Nothing);

    private ReadOnlySpan<int> Object => _topics[Reach..].TrimEnd(Nothing);

    /// <summary>Gives 1 for each shared next-door neighbour, and less for one that is further off, guessed or on the other side.</summary>
    public double Affinity(Context other)
    {
        var affinity = 0.0;
        for (var i = 0; i < Size; i++)
        {
            if (_topics[i] != Nothing && other._topics.IndexOf(_topics[i]) is >= 0 and var j)
            {
                var isGuess = (i < Reach && _borrowsSubject) || (j < Reach && other._borrowsSubject);
                affinity += (i / Reach == j / Reach ? 1 : 0.75) * (isGuess ? 0.5 : 1) * 2 / (2 + (i % Reach) + (j % Reach));
            }
        }

        return affinity;
    }

    /// <summary>Tells whether the parties have changed places, as in "A buys B" and "B is sold to A".</summary>
    public bool IsTurned(Context other) => Subject.ContainsAny(other.Object) || Object.ContainsAny(other.Subject);

    /// <summary>Tells "raised prices" from "cut jobs": this place has another object, of which the source speaks elsewhere.</summary>
    public bool HasOtherObject(Context other) =>
        !Object.IsEmpty && !other.Object.IsEmpty && _comparison.SourceHasTopic(Object[0])
        && !Object.ContainsAny(other._topics) && !Subject.Contains(other.Object[0]);

    /// <summary>Counts the neighbours that are in the sentence of a source word, less those that the source has only elsewhere.</summary>
    public int Fit(int sourceWord)
    {
        var found = 0;
        foreach (ref readonly var word in _comparison.Source.SentenceOf(sourceWord))
        {
            if (_topics.IndexOf(_comparison.TopicOf(word)) is >= 0 and var at)
            {
                found |= 1 << at;
            }
        }

        var fit = 0;
        for (var i = _borrowsSubject ? Reach : 0; i < Size; i++)
        {
            if (_topics[i] != Nothing && _topics.IndexOf(_topics[i]) == i)
            {
                fit += (found & (1 << i)) != 0 ? 1 : _comparison.SourceHasTopic(_topics[i]) ? -1 : 0;
            }
        }

        return fit;
    }

    /// <summary>After "and" or "but", the subject is what opens the clause before. Otherwise it is what ends that clause.</summary>
    private static int SubjectEnd(Passage passage, int place)
    {
        var words = passage.Words;
        var (end, isJoined) = (place, false);
        for (var i = place - 1; i >= 0 && words[i].Sentence == words[place].Sentence && words[i].Clause >= words[place].Clause - 1; i--)
        {
            isJoined |= words[i].Clause == words[place].Clause && passage.HasAny(i, "and", "but");
            end = isJoined && words[i].IsContent ? i + 1 : end;
        }

        return end;
    }

    private void Gather(ReadOnlySpan<Word> words, int from, int farthestClause, int step, Span<int> topics)
    {
        var count = 0;
        for (var i = from + step; count < Reach && (uint)i < (uint)words.Length; i += step)
        {
            if (words[i].Sentence != words[from].Sentence || (words[i].Clause - farthestClause) * step > 0)
            {
                return;
            }

            if (words[i].IsContent && !words[i].Is(WordTraits.Negator))
            {
                topics[count++] = _comparison.TopicOf(words[i]);
            }
        }
    }
}
