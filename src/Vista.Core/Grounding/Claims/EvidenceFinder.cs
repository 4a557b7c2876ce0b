namespace Vista.Grounding;

/// <summary>A sentence of the source, and the share of a claim's weight that it adds to the better ones.</summary>
internal readonly record struct Backing(int Sentence, float Share);

/// <summary>Finds the sentences of the source that a claim rests on: the one that has most of it, then those that have most of the rest.</summary>
internal sealed class EvidenceFinder(Comparison comparison)
{
    private const int MostSentences = 3;

    /// <summary>A concept that the source has more often than this says nothing of where a claim belongs. This bounds the work.</summary>
    private const int MaxPlaces = 200;

    /// <summary>A further sentence is evidence when it adds this share of the claim.</summary>
    private const float LeastShare = 0.12f;

    /// <summary>What two words are worth besides, as a share of the second, when they follow each other in both texts.</summary>
    private const float PairBonus = 0.3f;

    /// <summary>Of two sentences that have the same words of a claim, the one with this many others is worth half as much.</summary>
    private const float HalvingLength = 150;

    private readonly float[] _scores = new float[comparison.Source.Sentences.Count];
    private readonly List<int> _touched = [];

    /// <summary>Gives a word's weight: the fewer sentences of the source have it, the more.</summary>
    public float WeightOf(in Word word) =>
        MathF.Log(1 + ((_scores.Length + 1f) / Math.Max(1, comparison.Places.Of(comparison.Concepts[word.Concept].Counterpart).Length)));

    public List<Backing> Find(ReadOnlySpan<Word> claim)
    {
        var (terms, total) = (new List<Term>(), 0f);
        for (var i = 0; i < claim.Length; i++)
        {
            var concept = comparison.Concepts[claim[i].Concept].Counterpart;
            if (claim[i].IsContent && !terms.Exists(term => term.Concept == concept))
            {
                terms.Add(new Term(concept, WeightOf(claim[i]), i > 0 ? claim[i - 1].Concept : -1));
                total += terms[^1].Weight;
            }
        }

        List<Backing> found = [];
        while (found.Count < MostSentences && Best(terms) is { } sentence)
        {
            var (first, end) = comparison.Source.Sentences[sentence];
            var rest = terms.FindAll(term => !comparison.Places.HasWithin(term.Concept, first, end));
            var share = (terms.Sum(term => term.Weight) - rest.Sum(term => term.Weight)) / total;
            if (found.Count > 0 && share < LeastShare)
            {
                break;
            }

            found.Add(new Backing(sentence, share));
            terms = rest;
        }

        return found;
    }

    private int? Best(List<Term> terms)
    {
        var words = comparison.Source.Words;
        foreach (var term in terms)
        {
            var (places, latest, hasPair) = (comparison.Places.Of(term.Concept).Length, -1, false);
            foreach (var place in places <= MaxPlaces ? comparison.Places.Of(term.Concept) : [])
            {
                var sentence = words[place].Sentence;
                if (_scores[sentence] == 0)
                {
                    _touched.Add(sentence);
                }

                var isPair = place > 0 && words[place - 1].Concept == term.Previous && !(hasPair && sentence == latest);
                _scores[sentence] += term.Weight * ((sentence == latest ? 0 : 1) + (isPair ? PairBonus : 0));
                (hasPair, latest) = (isPair || (hasPair && sentence == latest), sentence);
            }
        }

        var (best, highest) = ((int?)null, 0f);
        foreach (var sentence in _touched)
        {
            var score = _scores[sentence] / (1 + (comparison.Source.Sentences[sentence].Length / HalvingLength));
            (best, highest) = score > highest || (score == highest && sentence < best) ? (sentence, score) : (best, highest);
            _scores[sentence] = 0;
        }

        _touched.Clear();
        return best;
    }

    /// <summary>A concept of the claim, its weight, and the concept of the word before it.</summary>
    private readonly record struct Term(int Concept, float Weight, int Previous);
}
