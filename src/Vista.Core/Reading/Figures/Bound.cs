namespace Vista.Reading;

/// <summary>Whether an amount is given as the least or the most that the true one may be.</summary>
internal enum Bound : byte
{
    None,
    Floor,
    Ceiling,
}
