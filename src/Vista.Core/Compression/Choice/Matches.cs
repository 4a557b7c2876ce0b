using System.Numerics;

namespace Vista.Compression;

/// <summary>Which words of the question each sentence and each piece has, and a first score from that alone.</summary>
/// <remarks>A set of the question's terms is a mask. Weights come from this material, and add up to 1 over the terms that it has.</remarks>
internal sealed class Matches
{
    private readonly float[] _weights;
    private readonly float[] _rarities;
    private readonly float[] _spreads;

    public Matches(Context context)
    {
        var (candidates, pieces) = (context.Candidates, context.Pieces);
        (OfSentence, OfPiece) = (new SentenceMatch[candidates.Count], new PieceMatch[pieces.Count]);
        var found = FindTerms(context);
        (_weights, _rarities, _spreads) = (new float[context.AskedCount], new float[context.AskedCount], new float[context.AskedCount]);
        for (var i = 0; i < _weights.Length; i++)
        {
            var term = context.Terms.All[i];
            var length = term.Row < 0 || term.IsNumber ? Likeness.RareLength : Likeness.LengthOf(term.Row);
            _rarities[i] = InverseFrequency(term.Sentences, candidates.Count);
            (_weights[i], _spreads[i]) = (_rarities[i] * length, InverseFrequency(term.Pieces, pieces.Count) * length);
        }

        Found = Portable.Share(Weight(found), Weight(uint.MaxValue >>> (Context.MostAsked - Math.Max(1, _weights.Length))));
        Normalize(_weights, found);
        Normalize(_rarities, found);
        Normalize(_spreads, found);
        Likeness.Measure(context, _weights, OfSentence, OfPiece);
        Score(context);
    }

    public SentenceMatch[] OfSentence { get; }

    public PieceMatch[] OfPiece { get; }

    /// <summary>Gets the share of the question's weight that the material has anywhere.</summary>
    public float Found { get; }

    /// <summary>Gives the weight of some terms: by their rarity in this material and in the language.</summary>
    public float Weight(uint mask) => Sum(_weights, mask);

    /// <summary>Gives their weight by their rarity in this material alone, as BM25 has it.</summary>
    public float Rarity(uint mask) => Sum(_rarities, mask);

    /// <summary>Gives their weight by how few pieces have them, however often those do.</summary>
    public float Distinction(uint mask) => Sum(_spreads, mask);

    private static float InverseFrequency(int having, int all) => Portable.Log(1 + ((all - having + 0.5f) / (Math.Max(1, having) + 0.5f)));

    private static float Sum(float[] values, uint mask)
    {
        var sum = 0f;
        for (; mask != 0 && values.Length > 0; mask &= mask - 1)
        {
            sum += values[BitOperations.TrailingZeroCount(mask)];
        }

        return sum;
    }

    private static void Normalize(float[] values, uint mask)
    {
        var sum = Sum(values, mask);
        foreach (ref var value in values.AsSpan())
        {
            value = Portable.Share(value, sum);
        }
    }

    private uint FindTerms(Context context)
    {
        // For each term of the question, those that follow it there.
        var (followers, found) = (new uint[Context.MostAsked], 0u);
        var neighbours = context.Asked.Zip(context.Asked.Skip(1));
        foreach (var (term, next) in neighbours.Where(pair => Math.Max(pair.First, pair.Second) < Context.MostAsked))
        {
            followers[term] |= 1u << next;
        }

        foreach (var (index, piece) in context.Pieces.Index())
        {
            ref var whole = ref OfPiece[index];
            (whole.Title, whole.Pairs) = (context.AskedIn(piece.Title), PairsIn(piece.Title));
            for (var i = piece.First; i < piece.End; i++)
            {
                ref var sentence = ref OfSentence[i];
                (sentence.Terms, sentence.Pairs) = (context.AskedIn(context.WordsOf(i)), PairsIn(context.WordsOf(i)));
                sentence.FirstSaid = sentence.Terms & ~(whole.Terms | whole.Title);
                whole.Repeated |= whole.Terms & sentence.Terms;
                (whole.Terms, whole.Pairs) = (whole.Terms | sentence.Terms, whole.Pairs | sentence.Pairs);
            }

            whole.Terms |= whole.Title;
            found |= whole.Terms;
        }

        return found;

        uint PairsIn(ReadOnlySpan<int> words)
        {
            var pairs = 0u;
            for (var i = 1; i < words.Length; i++)
            {
                if (Math.Max(words[i - 1], words[i]) < context.AskedCount && (followers[words[i - 1]] & (1u << words[i])) != 0)
                {
                    pairs |= (1u << words[i - 1]) | (1u << words[i]);
                }
            }

            return pairs;
        }
    }

    private void Score(Context context)
    {
        foreach (var (index, piece) in context.Pieces.Index())
        {
            ref var whole = ref OfPiece[index];
            var subject = context.AskedIn(piece.Subject);
            whole.SubjectAsked = Portable.Share(piece.Subject.Count(term => term < context.AskedCount), piece.Subject.Length);
            for (var i = piece.First; i < piece.End; i++)
            {
                ref var sentence = ref OfSentence[i];
                sentence.Score = Weight(sentence.Terms | whole.Title) + (0.5f * (sentence.Near + Weight(sentence.Pairs)));
                (whole.Best, whole.Phrases) = (Math.Max(whole.Best, sentence.Score), whole.Phrases | context.Candidates[i].Phrases);
            }

            // A piece that the question names in full is about what it asks, however few of its other words it has.
            whole.Score =
                Weight(whole.Terms) + (0.5f * (whole.Best + Weight(whole.Pairs))) + (whole.SubjectAsked == 1 ? 0.25f + Weight(subject) : 0);
        }
    }
}

/// <summary>What one sentence has of the question.</summary>
internal struct SentenceMatch
{
    /// <summary>The terms that it has; those that stand side by side as in the question; those that its piece has not had before.</summary>
    public uint Terms, Pairs, FirstSaid;

    /// <summary>The weight of the question that its nearest words come near, and the same without the question's own words.</summary>
    public float Near, NearInOtherWords;

    /// <summary>How near its words are to the question's on average.</summary>
    public float Topic;

    public float Score;
}

/// <summary>What one piece has of the question.</summary>
internal struct PieceMatch
{
    /// <summary>The terms that it has; those in pairs; those of its title; those that several of its sentences have.</summary>
    public uint Terms, Pairs, Title, Repeated;

    /// <summary>The share of its subject that is in the question.</summary>
    public float SubjectAsked;

    /// <summary>The phrases of the question that its sentences have.</summary>
    public uint Phrases;

    /// <summary>As for a sentence, of all its words and of its title.</summary>
    public float Near, Topic, TitleNear, TitleTopic;

    /// <summary>The highest score among its sentences.</summary>
    public float Best;

    public float Score;
}
