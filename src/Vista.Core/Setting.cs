using System.Numerics;

namespace Vista;

/// <summary>Checks settings, and words their errors alike.</summary>
internal static class Setting
{
    public static void InRange<T>(T value, T least, T most, string name)
        where T : INumber<T>
    {
        if (!(value >= least && value <= most))
        {
            throw new VistaException(FormattableString.Invariant($"The setting {name} is {value}, but must be from {least} to {most}."));
        }
    }

    public static void Defined<T>(T value, string name)
        where T : struct, Enum
    {
        if (!Enum.IsDefined(value))
        {
            throw new VistaException($"The setting {name} is {value}, but must be one of {string.Join(", ", Enum.GetNames<T>())}.");
        }
    }
}
