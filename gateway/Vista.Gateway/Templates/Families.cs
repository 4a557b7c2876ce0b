namespace Vista.Gateway.Templates;

/// <summary>The families met lately. They make up for what a <see cref="Wording"/> cannot tell to be a filling.</summary>
/// <param name="leastWithSameOpening">How alike two wordings must be when they start with the same words.</param>
internal sealed class Families(double leastWithSameOpening)
{
    public const int Capacity = 1000;

    private const double LeastLikeness = 0.7;

    /// <summary>How much longer a family that came again is spared, so that a flood of prompts that never do cannot push it out.</summary>
    private const int Credit = 100 * Capacity;

    private readonly Dictionary<ulong, Family> _byKey = [];
    private long _now;

    /// <param name="wording">What may be fixed in a text.</param>
    /// <param name="seenIn">A hash of the whole text.</param>
    public Family Join(Wording wording, int seenIn)
    {
        var family = _byKey.GetValueOrDefault(wording.Key) ?? Nearest(wording) ?? Found(wording, seenIn);
        family.OnlySeenIn = family.OnlySeenIn == seenIn ? seenIn : null;
        family.SparedUntil = ++_now + (family.First == wording ? 0 : Credit);
        return family;
    }

    private Family? Nearest(Wording wording)
    {
        var (nearest, best) = ((Family?)null, -1.0);
        foreach (var family in _byKey.Values)
        {
            var least = wording.Opening is { } opening && opening == family.First.Opening ? leastWithSameOpening : LeastLikeness;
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
