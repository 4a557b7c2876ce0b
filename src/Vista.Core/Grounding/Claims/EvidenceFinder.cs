using System.Runtime.InteropServices;

namespace Vista.Grounding;

/// <summary>
/// Finds the sentences of the source that a claim rests on: the one that has most of it, then those that have most of the rest.
/// </summary>
internal sealed class EvidenceFinder(Comparison comparison)
{
    private const int MostSentences = 3;

    /// <summary>A further sentence is evidence when it adds this share of the claim.</summary>
    private const float LeastShare = 0.1f;

    /// <summary>What two words are worth besides, as a share of the second, when they follow each other in both texts.</summary>
    private const float PairBonus = 0.6f;

    /// <summary>Of two sentences that have the same words of a claim, the one with this many others is worth half as much.</summary>
    private const float HalvingLength = 150;

    /// <summary>What a word is worth when the source only has one of like meaning.</summary>
    private const float Reworded = 0.7f;

    /// <summary>The power of a word's rarity that is its weight. Below 1, a rare name does not outweigh all that is said of it.</summary>
    private const float Power = 0.75f;

    /// <summary>What a sentence gains from those on either side of it, as a share of their worth.</summary>
    private const float Nearby = 0.2f;

    /// <summary>What the first sentence gains over the last. A text leads with what it is about, which a row of passages does not.</summary>
    private const float Leading = 0.15f;

    private readonly float[] _scores = new float[comparison.Source.Sentences.Count];
    private readonly List<int> _touched = [];
    private readonly List<Term> _terms = [];

    /// <summary>Gives the sentences, best first.</summary>
    public List<Backing> Find(ReadOnlySpan<Word> claim)
    {
        var total = ListTerms(claim, without: ..0);
        List<Backing> found = [];
        while (found.Count < MostSentences && TakeBest(total) is { } backing && (found.Count == 0 || backing.Share >= LeastShare))
        {
            found.Add(backing);
        }

        return found;
    }

    /// <summary>Gives the best sentence for some words, less a few of them.</summary>
    public Backing? Best(ReadOnlySpan<Word> words, Range without) => TakeBest(ListTerms(words, without));

    /// <summary>
    /// Lists the distinct concepts of some words, and gives their weight. The fewer places a concept has, the more it weighs.
    /// </summary>
    private float ListTerms(ReadOnlySpan<Word> words, Range without)
    {
        _terms.Clear();
        var total = 0f;
        for (var i = 0; i < words.Length; i++)
        {
            var concept = comparison.Concepts[words[i].Concept].Counterpart;
            var isListed = !words[i].IsContent || (i >= without.Start.Value && i < without.End.Value);
            foreach (ref readonly var term in CollectionsMarshal.AsSpan(_terms))
            {
                isListed |= term.Concept == concept;
            }

            if (!isListed)
            {
                var weight = MathF.Pow(MathF.Log(1 + ((_scores.Length + 1f) / Math.Max(1, comparison.Places.Of(concept).Length))), Power);
                _terms.Add(new Term(concept, weight * (concept == words[i].Concept ? 1 : Reworded), i > 0 ? words[i - 1].Concept : -1)
                {
                    IsDenied = words[i].Polarity == Polarity.Negated && IsDeniedWithin(concept, new(0, comparison.Source.Words.Length)),
                });
                total += _terms[^1].Weight;
            }
        }

        return total;
    }

    /// <summary>Finds the sentence that has most of the listed terms, and takes those off the list.</summary>
    private Backing? TakeBest(float total)
    {
        ScoreSentences();
        var (best, highest) = (-1, 0f);
        foreach (var sentence in _touched)
        {
            var length = comparison.Source.Sentences[sentence].Length;
            var around = (sentence > 0 ? _scores[sentence - 1] : 0) + (sentence + 1 < _scores.Length ? _scores[sentence + 1] : 0);

            // A word or two that stand alone are a title or a link, and prove little.
            var score = (_scores[sentence] + (Nearby * around)) / (1 + (1f / (length + 1))) / (1 + (length / HalvingLength));
            score *= comparison.Given is null ? 1 + (Leading * (1 - ((float)sentence / _scores.Length))) : 1;
            (best, highest) = score > highest || (score == highest && sentence < best) ? (sentence, score) : (best, highest);
        }

        _touched.ForEach(sentence => _scores[sentence] = 0);
        _touched.Clear();
        if (best < 0)
        {
            return null;
        }

        var ((first, end), taken) = (comparison.Source.Sentences[best], 0f);
        for (var i = _terms.Count - 1; i >= 0; i--)
        {
            var concept = _terms[i].Concept;
            if (_terms[i].IsDenied ? IsDeniedWithin(concept, new(first, end)) : comparison.Places.HasWithin(concept, first, end))
            {
                taken += _terms[i].Weight;
                _terms.RemoveAt(i);
            }
        }

        return new Backing(best, Math.Min(1, taken / total));
    }

    private bool IsDeniedWithin(int concept, Sentence stretch)
    {
        foreach (var place in comparison.Places.Few(concept))
        {
            if (place >= stretch.First && place < stretch.End && comparison.Source.Words[place].Polarity == Polarity.Negated)
            {
                return true;
            }
        }

        return false;
    }

    private void ScoreSentences()
    {
        var words = comparison.Source.Words;
        foreach (var term in _terms)
        {
            var (latest, latestPair) = (-1, -1);
            foreach (var place in comparison.Places.Few(term.Concept))
            {
                if (term.IsDenied && words[place].Polarity != Polarity.Negated)
                {
                    continue;
                }

                var sentence = words[place].Sentence;
                if (_scores[sentence] == 0)
                {
                    _touched.Add(sentence);
                }

                var isPair = sentence != latestPair && place > 0 && words[place - 1].Concept == term.Previous;
                _scores[sentence] += term.Weight * ((sentence == latest ? 0 : 1) + (isPair ? PairBonus : 0));
                (latest, latestPair) = (sentence, isPair ? sentence : latestPair);
            }
        }
    }

    /// <summary>A concept of the claim, its weight, and the concept of the word before it.</summary>
    private readonly record struct Term(int Concept, float Weight, int Previous)
    {
        /// <summary>Gets whether the claim negates it and so does the source somewhere. Only those places then back it.</summary>
        public bool IsDenied { get; init; }
    }
}
