using System.Globalization;
using System.Numerics;

namespace Vista.Gateway.Json;

/// <summary>The numbers that a flag or a field may hold, which are read alike in every locale.</summary>
internal readonly record struct NumberRange<T>(T Least, T Most)
    where T : struct, INumber<T>
{
    public bool TryParse(string text, out T number) =>
        T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && number >= Least && number <= Most;

    /// <summary>Says what a value must be, as in "a whole number from 1 to 20".</summary>
    public override string ToString() => FormattableString.Invariant($"a {(Least is int ? "whole " : "")}number from {Least} to {Most}");
}
