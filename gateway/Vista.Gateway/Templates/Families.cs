namespace Vista.Gateway.Templates;

/// <summary>The families met lately. They make up for what a <see cref="Wording"/> cannot tell to be a filling.</summary>
internal sealed class Families
{
    public const int Capacity = 1000;

    private const double LeastLikeness = 0.72;

    /// <summary>After this many shared words, the rest may be a block that varies, such as a user's profile.</summary>
    private const int LongOpening = 24;
    private const double LeastAfterLongOpening = 0.3;

    /// <summary>Where fillings could not be told from the fixed text, this many shared words are enough.</summary>
    private const int ShortOpening = 8;

    /// <summary>How much longer a family that came again is spared, so that a flood of prompts that never do cannot push it out.</summary>
    private const int Credit = 100 * Capacity;

    private readonly Dictionary<ulong, Family> _byKey = [];
    private long _now;

    /// <param name="wording">What may be fixed in a text.</param>
    /// <param name="seenIn">A hash of the whole text.</param>
    /// <param name="holdsFillings">Whether the wording is a whole message, in which no material was found.</param>
    public Family Join(Wording wording, int seenIn, bool holdsFillings = false)
    {
        var family = _byKey.GetValueOrDefault(wording.Key) ?? Nearest(wording, holdsFillings) ?? Found(wording, seenIn);
        family.OnlySeenIn = family.OnlySeenIn == seenIn ? seenIn : null;
        family.SparedUntil = ++_now + (family.First == wording ? 0 : Credit);
        return family;
    }

    private Family? Nearest(Wording wording, bool holdsFillings)
    {
        var (nearest, best) = ((Family?)null, -1.0);
        foreach (var family in _byKey.Values)
        {
            var opening = wording.SharedOpening(family.First);
            var least = holdsFillings && opening >= ShortOpening ? 0 : opening >= LongOpening ? LeastAfterLongOpening : LeastLikeness;
            if (wording.Likeness(family.First, least) is var likeness && likeness >= least && likeness > best)
            {
                (nearest, best) = (family, likeness);
            }
        }

        return nearest;
    }

    private Family Found(Wording wording, int seenIn)
    {
        if (_byKey.Count == Capacity)
        {
            _byKey.Remove(_byKey.MinBy(each => each.Value.SparedUntil).Key);
        }

        return _byKey[wording.Key] = new(wording) { OnlySeenIn = seenIn };
    }
}
