using System.Buffers;
using System.Numerics.Tensors;
using Vista.Scoring;
using Vista.Vectors;

namespace Vista.Grounding;

/// <summary>
/// Says how alike two concepts are, by the listed senses, the thesaurus and the built-in vectors, on which the risk is fitted.
/// </summary>
internal sealed class Likeness(Comparison comparison) : IDisposable
{
    /// <summary>How many vectors are kept. A concept has one slot, which it takes from whichever had it before.</summary>
    private const int Slots = 256;

    private const float OfSynonyms = 0.9f;
    private const float OfBroader = 0.7f;

    private static readonly WordFinder Finder = new(VectorTable.BuiltIn, new ScoringOptions());

    private readonly float[] _vectors = ArrayPool<float>.Shared.Rent(2 * Slots * VectorTable.BuiltIn.Stride);
    private readonly int[] _owners = new int[2 * Slots];
    private readonly float[] _lengths = new float[2 * Slots];

    /// <summary>Gives a figure from 0 to 1 for a concept of the answer and one of the source. Opposites have 0.</summary>
    public float Of(int inAnswer, int inSource, Relation relation)
    {
        if (comparison.Concepts[inAnswer].Counterpart == inSource && !comparison.Concepts[inAnswer].IsInverted)
        {
            return inAnswer == inSource ? 1 : OfSynonyms;
        }

        return relation switch
        {
            Relation.Synonym or Relation.Derived => OfSynonyms,
            Relation.Opposite or Relation.Contrast => 0,
            _ => Math.Max(
                relation == Relation.Broader ? OfBroader : 0,
                TensorPrimitives.Dot(VectorOf(inAnswer, bank: 0), VectorOf(inSource, bank: 1))),
        };
    }

    public Relation Relate(int inAnswer, int inSource)
    {
        var (one, other) = (comparison.LexemeOf(inAnswer), comparison.LexemeOf(inSource));
        return one.Sense.IsNone || one.Sense.Group != other.Sense.Group ? Thesaurus.Relate(one.Links, other.Links)
            : one.Sense == other.Sense ? Relation.Synonym
            : Relation.Opposite;
    }

    /// <summary>Gives the length of the vector of a concept of the answer.</summary>
    public float LengthOf(int inAnswer)
    {
        VectorOf(inAnswer, bank: 0);
        return _lengths[inAnswer % Slots];
    }

    public float[] DirectionOf(int inAnswer) => [.. VectorOf(inAnswer, bank: 0)];

    public void Dispose() => ArrayPool<float>.Shared.Return(_vectors);

    /// <summary>Gives a vector of length 1. The answer and the source have a bank of slots each, so that two are always at hand.</summary>
    private ReadOnlySpan<float> VectorOf(int concept, int bank)
    {
        var (slot, stride) = ((bank * Slots) + (concept % Slots), VectorTable.BuiltIn.Stride);
        var vector = _vectors.AsSpan(slot * stride, stride);
        if (_owners[slot] != concept + 1)
        {
            _owners[slot] = concept + 1;
            if (comparison.Source.Language.Vocabulary == VectorTable.BuiltIn && comparison.LexemeOf(concept).Row is >= 0 and var row)
            {
                VectorTable.BuiltIn.CopyRows([row], vector);
            }
            else
            {
                Finder.Embed(comparison.SpellingOf(concept), vector);
            }

            _lengths[slot] = TensorPrimitives.Norm(vector);
            TensorPrimitives.Multiply(vector, _lengths[slot] > 0 ? 1 / _lengths[slot] : 0, vector);
        }

        return vector;
    }
}
