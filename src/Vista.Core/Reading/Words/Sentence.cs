namespace Vista.Reading;

/// <summary>A sentence of a <see cref="Prose"/>.</summary>
/// <param name="First">The index of its first word.</param>
/// <param name="End">The index past its last.</param>
internal readonly record struct Sentence(int First, int End)
{
    public int Length => End - First;
}
