using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Vista.Grounding;

/// <summary>The topics of the words around a place, in its clause. Two places with the same neighbours speak of the same thing.</summary>
internal struct Neighbours
{
    /// <summary>The affinity of two places that have the same word next to them, on the same side.</summary>
    public const double SameNeighbour = 1;

    /// <summary>The same when one has it before and the other after.</summary>
    public const double TurnedNeighbour = 0.75;

    /// <summary>What is left of a neighbour's worth when it was taken from the clause before.</summary>
    private const double Borrowed = 0.5;

    /// <summary>How many words are taken on each side.</summary>
    private const int Reach = 4;

    private static readonly WordList Joiners = new("shares-subject");

    private readonly Comparison _comparison;

    /// <summary>A clause with no subject of its own is given that of the one before, which is only a guess.</summary>
    private readonly bool _borrowsSubject;

    private readonly int _subjectCount;
    private readonly int _objectCount;
    private Topics _subject;
    private Topics _object;

    public Neighbours(Comparison comparison, Prose text, int first, int last, bool isLabel = false)
    {
        _comparison = comparison;
        var words = text.Words;
        _subjectCount = Gather(comparison, words, first, words[first].Clause, -1, _subject);
        _objectCount =
            Gather(comparison, words, last, words[last].Clause + (isLabel || words[last].Is(WordTraits.Key) ? 1 : 0), 1, _object);
        if (_subjectCount == 0 && !words[first].Is(WordTraits.Key))
        {
            // A value's key is its subject, and no guess.
            _borrowsSubject = !words[first].Is(WordTraits.Value);
            _subjectCount = Gather(comparison, words, SubjectEnd(words, first), words[first].Clause - 1, -1, _subject);
        }
    }

    /// <summary>Gets whether nothing of substance comes before the place in its clause.</summary>
    public readonly bool IsSubject => _borrowsSubject;

    /// <summary>Gets the topics before the place, nearest first.</summary>
    [UnscopedRef]
    private readonly ReadOnlySpan<int> Subject => _subject[.._subjectCount];

    /// <summary>Gets those after it.</summary>
    [UnscopedRef]
    private readonly ReadOnlySpan<int> Object => _object[.._objectCount];

    /// <summary>Adds up the neighbours that two places share. One counts less the further off it is.</summary>
    public readonly double Affinity(in Neighbours other) =>
        (other.Worth(Subject, areBefore: true) * (_borrowsSubject ? Borrowed : 1)) + other.Worth(Object, areBefore: false);

    /// <summary>The same for only those that are on the same side of both, since the sides tell who acts from who is acted on.</summary>
    public readonly double SameSideAffinity(in Neighbours other) =>
        (_borrowsSubject || other._borrowsSubject ? 0 : Worth(Subject, other.Subject)) + Worth(Object, other.Object);

    /// <summary>Tells whether the parties have changed places, as in "A buys B" and "B is sold to A".</summary>
    public readonly bool IsTurned(in Neighbours other) => Subject.ContainsAny(other.Object) || Object.ContainsAny(other.Subject);

    /// <summary>Tells "raised prices" from "cut jobs": this place has another object, of which the source speaks elsewhere.</summary>
    public readonly bool HasOtherObject(in Neighbours other) =>
        !Object.IsEmpty && !other.Object.IsEmpty && _comparison.SourceHas(Object[0])
        && !Object.ContainsAny(other.Subject) && !Object.ContainsAny(other.Object) && !Subject.Contains(other.Object[0]);

    /// <summary>Counts the neighbours that are in the sentence of a source word, less those that the source has only elsewhere.</summary>
    public readonly int Fit(int sourceWord)
    {
        ReadOnlySpan<int> topics = [.. _borrowsSubject ? [] : Subject, .. Object];
        var fit = 0;
        for (var i = 0; i < topics.Length; i++)
        {
            var isThere = false;
            foreach (ref readonly var word in _comparison.Source.SentenceOf(sourceWord))
            {
                isThere |= _comparison.TopicOf(word) == topics[i];
            }

            fit += topics[..i].Contains(topics[i]) ? 0 : isThere ? 1 : _comparison.SourceHas(topics[i]) ? -1 : 0;
        }

        return fit;
    }

    /// <summary>After "and" or "but", the subject is what opens the clause before. Otherwise it is what ends that clause.</summary>
    private static int SubjectEnd(ReadOnlySpan<Word> words, int place)
    {
        var (end, isJoined) = (place, false);
        for (var i = place - 1; i >= 0 && words[i].Sentence == words[place].Sentence && words[i].Clause >= words[place].Clause - 1; i--)
        {
            isJoined |= words[i].Clause == words[place].Clause && Joiners.Has(words[i].Lexeme);
            end = isJoined && words[i].IsTerm ? i + 1 : end;
        }

        return end;
    }

    private static int Gather(Comparison comparison, ReadOnlySpan<Word> words, int from, int farthestClause, int step, Span<int> topics)
    {
        var count = 0;
        for (var i = from + step; count < Reach && (uint)i < (uint)words.Length; i += step)
        {
            if (words[i].Sentence != words[from].Sentence || (words[i].Clause - farthestClause) * step > 0)
            {
                break;
            }

            if (words[i].IsTerm && !words[i].Is(WordTraits.Negator))
            {
                topics[count++] = comparison.TopicOf(words[i]);
            }
        }

        return count;
    }

    private static double Worth(ReadOnlySpan<int> topics, ReadOnlySpan<int> others)
    {
        var worth = 0.0;
        for (var i = 0; i < topics.Length; i++)
        {
            worth += others.IndexOf(topics[i]) is >= 0 and var distance ? SameNeighbour * 2 / (2 + i + distance) : 0;
        }

        return worth;
    }

    /// <summary>Gives what the topics on one side of another place are worth here.</summary>
    private readonly double Worth(ReadOnlySpan<int> topics, bool areBefore)
    {
        var worth = 0.0;
        for (var i = 0; i < topics.Length; i++)
        {
            var isBefore = Subject.Contains(topics[i]);
            if ((isBefore ? Subject : Object).IndexOf(topics[i]) is >= 0 and var distance)
            {
                var side = isBefore == areBefore ? SameNeighbour : TurnedNeighbour;
                worth += side * (isBefore
                    && _borrowsSubject ? Borrowed : 1) * 2 / (2 + i + distance);
            }
        }

        return worth;
    }

    [InlineArray(Reach)]
    private struct Topics
    {
        private int _first;
    }
}
