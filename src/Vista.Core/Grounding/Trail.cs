using System.Runtime.CompilerServices;

namespace Vista.Grounding;

/// <summary>Measures how closely a sentence of the answer quotes the source.</summary>
/// <remarks>
/// The sentence is followed through the source, word by word. Each word may be at any of its places there, and the way that costs least
/// is taken: going on to the very next word is free, skipping ahead within a sentence costs <see cref="Omission"/>, and any other move
/// costs 1, as does a word that the source lacks.
/// </remarks>
internal static class Trail
{
    private const float Omission = 0.3f;
    private const float Jump = 1;

    /// <summary>Gives the cost for each word, from 0 to 1, or null for a sentence that is too short to put words together.</summary>
    [SkipLocalsInit]
    public static double? CostOf(Comparison comparison, ReadOnlySpan<Word> sentence)
    {
        Span<Step> last = stackalloc Step[Places.MostTelling], current = stackalloc Step[Places.MostTelling];
        var (words, unknown, reached, distance, least) = (0, 0, 0, 1, 0f);
        foreach (ref readonly var word in sentence)
        {
            if (word.Is(WordTraits.Aside))
            {
                continue;
            }

            words++;
            var places = comparison.Places.Of(word.Concept);
            if (places.IsEmpty)
            {
                unknown++;
            }
            else if (places.Length > Places.MostTelling)
            {
                distance++;
            }
            else
            {
                var steps = current[..places.Length];
                least = Advance(comparison.Source.Words, last[..reached], places, distance, afterJump: reached == 0 ? 0 : least + Jump,
                    steps);
                steps.CopyTo(last);
                (reached, distance) = (steps.Length, 1);
            }
        }

        return words < 2 ? null : (least + unknown) / words;
    }

    /// <summary>Finds the cheapest way to each place of a word, and gives the least cost of all.</summary>
    /// <param name="source">The source's words.</param>
    /// <param name="from">The places of the word before, in order, with what it cost to get there.</param>
    /// <param name="places">The places of this word, in order.</param>
    /// <param name="distance">How many words further a quotation would be.</param>
    /// <param name="afterJump">The cost of coming from the cheapest place, wherever that is.</param>
    /// <param name="to">Takes the result.</param>
    private static float Advance(
        ReadOnlySpan<Word> source, ReadOnlySpan<Step> from, ReadOnlySpan<int> places, int distance, float afterJump, Span<Step> to)
    {
        var (least, passed, sentence, afterOmission) = (afterJump, 0, -1, afterJump);
        for (var i = 0; i < places.Length; i++)
        {
            var (place, afterQuoting) = (places[i], afterJump);
            afterOmission = source[place].Sentence == sentence ? afterOmission : afterJump;
            sentence = source[place].Sentence;
            for (; passed < from.Length && from[passed].Place < place; passed++)
            {
                if (from[passed].Sentence == sentence)
                {
                    afterOmission = Math.Min(afterOmission, from[passed].Cost + Omission);
                    afterQuoting = from[passed].Place + distance == place ? from[passed].Cost : afterQuoting;
                }
            }

            to[i] = new Step(place, sentence, Math.Min(afterQuoting, afterOmission));
            least = Math.Min(least, to[i].Cost);
        }

        return least;
    }

    private readonly record struct Step(int Place, int Sentence, float Cost);
}
