namespace Vista.Languages;

/// <summary>A word's place among the listed words of like and of opposite meaning. The default is none.</summary>
/// <param name="Group">The number of its group, from 1.</param>
/// <param name="IsSecond">Whether it is on the second side of the group, and so opposes the first.</param>
/// <param name="IsConverse">Whether its opposite says the same once the parties change places, as "sell" does for "buy".</param>
internal readonly record struct Sense(int Group, bool IsSecond, bool IsConverse)
{
    public bool IsNone => Group == 0;

    public bool Opposes(Sense other) => Group == other.Group && IsSecond != other.IsSecond;
}
