using System.Buffers;

namespace Vista.Gaps;

/// <summary>
/// Follows a sentence of the summary through the source, word by word, along the way that breaks least.
/// Quoting costs nothing, leaving words out costs a little, and a new word or a jump to another sentence costs 1.
/// </summary>
internal readonly ref struct Trail
{
    private const float Omission = 0.3f;

    /// <summary>A word that the source has more often than this is taken to fit anywhere, which bounds the work.</summary>
    private const int MaxPlaces = 200;

    private readonly Comparison _comparison;
    private readonly int[] _buffer;

    /// <summary>For each concept of the source, its first place and how many it has.</summary>
    private readonly Span<int> _first, _counts;

    /// <summary>For each word of the source, the next place of its concept.</summary>
    private readonly Span<int> _next;

    public Trail(Comparison comparison)
    {
        var words = comparison.Source.Words;
        var concepts = comparison.SourceConcepts;
        _comparison = comparison;
        _buffer = ArrayPool<int>.Shared.Rent((2 * concepts) + words.Length);
        _first = _buffer.AsSpan(0, concepts);
        _counts = _buffer.AsSpan(concepts, concepts);
        _next = _buffer.AsSpan(2 * concepts, words.Length);
        _counts.Clear();
        for (var i = words.Length - 1; i >= 0; i--)
        {
            var concept = words[i].Concept;
            (_next[i], _first[concept]) = (_first[concept], i);
            _counts[concept]++;
        }
    }

    /// <summary>Gives the cost for each word, from 0 to 1, or null for a sentence that is too short to put words together.</summary>
    public double? CostOf(ReadOnlySpan<Word> sentence)
    {
        Span<Step> last = stackalloc Step[MaxPlaces], current = stackalloc Step[MaxPlaces];
        var (words, unknown, reached, stride, least) = (0, 0, 0, 1, 0f);
        foreach (ref readonly var word in sentence)
        {
            if (word.Is(WordTraits.Framing))
            {
                continue;
            }

            words++;
            if (!_comparison.SourceHas(word.Concept) || _counts[word.Concept] == 0)
            {
                unknown++;
            }
            else if (_counts[word.Concept] > MaxPlaces)
            {
                stride++;
            }
            else
            {
                var steps = current[.._counts[word.Concept]];
                least = Advance(last[..reached], steps, _first[word.Concept], stride, jump: reached == 0 ? 0 : least + 1);
                steps.CopyTo(last);
                (reached, stride) = (steps.Length, 1);
            }
        }

        return words < 2 ? null : (least + unknown) / words;
    }

    public void Dispose() => ArrayPool<int>.Shared.Return(_buffer);

    /// <summary>Finds the cheapest way to each place of a word from the places of the word before, and gives the least cost.</summary>
    private float Advance(ReadOnlySpan<Step> from, Span<Step> to, int place, int stride, float jump)
    {
        var words = _comparison.Source.Words;
        var (least, passed, sentence, inSentence) = (jump, 0, -1, jump);
        foreach (ref var step in to)
        {
            var cost = jump;
            (sentence, inSentence) = (words[place].Sentence, words[place].Sentence == sentence ? inSentence : jump);
            for (; passed < from.Length && from[passed].Place < place; passed++)
            {
                if (from[passed].Sentence == sentence)
                {
                    inSentence = Math.Min(inSentence, from[passed].Cost + Omission);
                    cost = from[passed].Place + stride == place ? from[passed].Cost : cost;
                }
            }

            step = new Step(place, sentence, Math.Min(cost, inSentence));
            (least, place) = (Math.Min(least, step.Cost), _next[place]);
        }

        return least;
    }

    private readonly record struct Step(int Place, int Sentence, float Cost);
}
