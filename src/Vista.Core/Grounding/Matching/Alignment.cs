using System.Numerics;
using System.Runtime.CompilerServices;
using Vista.Vectors;

namespace Vista.Grounding;

/// <summary>
/// Lines a claim up with a sentence of its evidence, small words included, to tell which of its words stand where the source has the same
/// word, another, or none.
/// </summary>
/// <remarks>
/// A table says how well the two agree just before each pair of places, and a second how well just after. Each shared word adds to the
/// agreement, which fades with every word after it. A word is judged by both together, so one swapped word in a quotation stands out,
/// and the words of a loose paraphrase do not.
/// </remarks>
internal ref struct Alignment
{
    /// <summary>The most words of either that are lined up, which bounds the work.</summary>
    public const int MostWords = 120;

    /// <summary>What a shared word adds when it is a small one, or only of the same meaning. Any other adds 1.</summary>
    private const float OfSmallWord = 0.45f, OfRewording = 0.7f;

    /// <summary>The agreement between an end of the claim and an end of a clause.</summary>
    private const float OfClauseEnd = 0.6f;

    /// <summary>What is left after a shared word, a changed one, one that the claim adds, and one that it leaves out.</summary>
    private const float AfterSame = 0.75f, AfterOther = 0.5f, AfterAdded = 0.55f, AfterLeftOut = 0.65f;

    /// <summary>Lets a place count for a little when only one side agrees.</summary>
    private const float Floor = 0.3f;

    /// <summary>A small word seldom takes the place of a word of content, or the reverse.</summary>
    private const float OfOtherKind = 0.45f;

    /// <summary>The empty cells that open a row, so that a step back needs no test.</summary>
    private const int Margin = 3;

    private readonly Comparison _comparison;
    private readonly ReadOnlySpan<Word> _claim;
    private readonly ReadOnlySpan<Word> _evidence;
    private readonly int _first;
    private readonly int _width;
    private Span<float> _before;
    private Span<float> _after;

    private Alignment(Comparison comparison, ReadOnlySpan<Word> claim, Sentence evidence)
    {
        (_comparison, _first) = (comparison, evidence.First);
        _claim = claim;
        _evidence = comparison.Source.Words.Slice(evidence.First, Math.Min(evidence.Length, MostWords));
        _width = Margin + (((_evidence.Length / Vector<float>.Count) + 1) * Vector<float>.Count);
    }

    /// <summary>Improves the placing of each word of a claim, which has at most <see cref="MostWords"/>, by one more sentence.</summary>
    /// <returns>How firmly the claim leaves out a negation of that sentence.</returns>
    public static float Improve(Comparison comparison, ReadOnlySpan<Word> claim, Sentence evidence, Span<Placing> placings)
    {
        var alignment = new Alignment(comparison, claim, evidence);
        var size = (claim.Length + 1) * alignment._width;
        using var tables = new RentedArray<float>(2 * size);
        alignment._before = tables.Items[..size];
        alignment._after = tables.Items[size..];
        return alignment.Place(placings);
    }

    private static float Firmness(float product) => MathF.Sqrt(product) - Floor;

    private readonly float Place(Span<Placing> placings)
    {
        Span<float> held = stackalloc float[_evidence.Length];
        Span<int> gists = stackalloc int[_evidence.Length];
        for (var j = 0; j < gists.Length; j++)
        {
            gists[j] = GistOf(_evidence[j]);
        }

        Fill(_before, gists, isBackward: false);
        Fill(_after, gists, isBackward: true);
        for (var i = 0; i < _claim.Length; i++)
        {
            for (var (j, gist) = (0, GistOf(_claim[i])); gists[j..].IndexOf(gist) is >= 0 and var skipped; j++)
            {
                j += skipped;
                var product = Around(i, j, inClaim: 1, inEvidence: 1);
                held[j] = Math.Max(held[j], product);
                var isTurned = (_claim[i].Polarity, _evidence[j].Polarity)
                    is (Polarity.Negated, Polarity.Affirmed) or (Polarity.Affirmed, Polarity.Negated);
                ref var best = ref isTurned ? ref placings[i].Turned : ref placings[i].Agreeing;
                best = Math.Max(best, Math.Max(Firmness(product), float.Epsilon));
            }
        }

        for (var i = 0; i < _claim.Length; i++)
        {
            PlaceOtherwise(i, held, ref placings[i]);
        }

        return LeftOutNegation(held);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly void PlaceOtherwise(int word, ReadOnlySpan<float> held, ref Placing placing)
    {
        var before = _before.Slice((word * _width) + Margin, held.Length + 1);
        var after = _after.Slice(((_claim.Length - word - 1) * _width) + Margin, held.Length + 1);
        var (replacing, other, inserted) = (0f, 0, (before[^1] + Floor) * (after[0] + Floor));
        for (var j = 0; j < held.Length; j++)
        {
            inserted = float.MaxNative(inserted, (before[j] + Floor) * (after[^(j + 1)] + Floor));
            var product = (before[j] + Floor) * (after[^(j + 2)] + Floor);
            if (product > float.MaxNative(replacing, held[j]))
            {
                product *= _claim[word].IsTerm == _evidence[j].IsTerm ? 1 : OfOtherKind;
                (replacing, other) = product > Math.Max(replacing, held[j]) ? (product, j) : (replacing, other);
            }
        }

        placing.Inserted = Math.Max(placing.Inserted, Firmness(inserted));
        if (Firmness(replacing) > placing.Replacing)
        {
            (placing.Replacing, placing.Other) = (Firmness(replacing), _first + other);
        }
    }

    private readonly float LeftOutNegation(ReadOnlySpan<float> held)
    {
        var most = 0f;
        for (var j = 0; j < _evidence.Length; j++)
        {
            for (var i = 0; _evidence[j].Is(WordTraits.Negator) && i <= _claim.Length; i++)
            {
                most = Math.Max(most, Firmness(Around(i, j, inClaim: 0, inEvidence: 1)) - Math.Max(0, Firmness(held[j])));
            }
        }

        return most;
    }

    /// <summary>Multiplies the agreement before two places by that after so many words of each text.</summary>
    private readonly float Around(int i, int j, int inClaim, int inEvidence) => (_before[(i * _width) + Margin + j] + Floor)
        * (_after[((_claim.Length - i - inClaim) * _width) + Margin + _evidence.Length - j - inEvidence] + Floor);

    /// <summary>Fills a table that has a row for each count of the claim's words, and a column for each count of the sentence's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly void Fill(Span<float> table, ReadOnlySpan<int> evidenceGists, bool isBackward)
    {
        Span<int> gists = stackalloc int[_width];
        Span<float> reached = stackalloc float[_width];
        gists.Fill(int.MaxValue);
        table[.._width].Clear();
        table[Margin] = OfClauseEnd;
        for (var j = 1; j <= _evidence.Length; j++)
        {
            var (last, next) = isBackward ? (_evidence.Length - j, _evidence.Length - j - 1) : (j - 1, j);
            gists[Margin + j] = evidenceGists[last];
            table[Margin + j] = j < _evidence.Length && _evidence[last].Clause != _evidence[next].Clause ? OfClauseEnd : 0;
        }

        for (var i = 1; i <= _claim.Length; i++)
        {
            ref readonly var word = ref _claim[isBackward ? _claim.Length - i : i - 1];
            var gist = new Vector<int>(GistOf(word));
            var worth = new Vector<float>(!word.IsTerm ? OfSmallWord : _comparison.SourceHas(word.Concept) ? 1 : OfRewording);
            Span<float> above = table.Slice((i - 1) * _width, _width), row = table.Slice(i * _width, _width);
            for (var j = Margin; j < _width; j += Vector<float>.Count)
            {
                var diagonal = new Vector<float>(above[(j - 1)..]);
                var isSame = Vector.Equals(new Vector<int>(gists[j..]), gist);
                var stepped = Vector.ConditionalSelect(isSame, (diagonal * AfterSame) + worth, diagonal * AfterOther);
                Vector.MaxNative(stepped, new Vector<float>(above[j..]) * AfterAdded).CopyTo(reached[j..]);
            }

            row[..Margin].Clear();
            for (var j = Margin; j < _width; j += Vector<float>.Count)
            {
                var best = new Vector<float>(reached[(j - Margin)..]);
                for (var back = Margin - 1; back >= 0; back--)
                {
                    best = Vector.MaxNative(best * AfterLeftOut, new Vector<float>(reached[(j - back)..]));
                }

                best.CopyTo(row[j..]);
            }
        }
    }

    /// <summary>Gives a number that words of one meaning share.</summary>
    private readonly int GistOf(in Word word)
    {
        var concepts = _comparison.Concepts;
        var concept = concepts[word.Concept].IsInverted ? word.Concept : concepts[word.Concept].Counterpart;
        return concepts[concept].Sense is { IsNone: false } sense ? -((2 * sense.Group) + (sense.IsSecond ? 1 : 0)) : concept;
    }
}
