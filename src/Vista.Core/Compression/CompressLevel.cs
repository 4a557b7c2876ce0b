using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Vista;

/// <summary>How far a prompt's passages and tool results are compressed: <c>off</c>, <c>lossless</c>, or down to a ratio.</summary>
[TypeConverter(typeof(Converter))]
public readonly record struct CompressLevel
{
    /// <summary>The values that <see cref="Parse"/> takes, in words for an error message.</summary>
    public const string Choices = "off, lossless, or a ratio from 0.05 to 0.95";

    internal const double LeastRatio = 0.05, MostRatio = 0.95, DefaultRatio = 0.5;

    private readonly bool _isOn;

    private CompressLevel(double? ratio) => (_isOn, Ratio) = (true, ratio);

    /// <summary>Gets the level that changes nothing. It is the default.</summary>
    public static CompressLevel Off => default;

    /// <summary>Gets the level that only removes the white space between the tokens of JSON tool results.</summary>
    public static CompressLevel Lossless { get; } = new(null);

    /// <summary>Gets the share of the passages' tokens that may stay, or null when no sentence is cut.</summary>
    public double? Ratio { get; }

    /// <summary>Gives the level that keeps the best sentences for the question. It includes <see cref="Lossless"/>.</summary>
    /// <param name="ratio">The share of the passages' tokens, their labels included, that may stay: from 0.05 to 0.95.</param>
    /// <returns>The level.</returns>
    /// <exception cref="VistaException">The ratio is out of range.</exception>
    public static CompressLevel ToRatio(double ratio)
    {
        Setting.InRange(ratio, LeastRatio, MostRatio, nameof(ratio));
        return new(ratio);
    }

    /// <summary>Reads a level as a setting or a header gives it.</summary>
    /// <param name="text">One of <see cref="Choices"/>, in any case.</param>
    /// <returns>The level.</returns>
    /// <exception cref="FormatException">It is none of them.</exception>
    public static CompressLevel Parse(string text) =>
        TryParse(text, out var level) ? level : throw new FormatException($"'{text}' is not {Choices}.");

    /// <summary>Reads a level as a setting or a header gives it.</summary>
    /// <param name="text">One of <see cref="Choices"/>, in any case.</param>
    /// <param name="level">The level, or <see cref="Off"/>.</param>
    /// <returns>Whether it is one of them.</returns>
    public static bool TryParse([NotNullWhen(true)] string? text, out CompressLevel level)
    {
        var value = text.AsSpan().Trim();
        var isRatio = double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var ratio)
            && ratio is >= LeastRatio and <= MostRatio;
        level = isRatio ? new(ratio) : value.Equals(nameof(Lossless), StringComparison.OrdinalIgnoreCase) ? Lossless : Off;
        return level._isOn || value.Equals(nameof(Off), StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Writes the level as <see cref="Parse"/> reads it.</summary>
    /// <returns><c>off</c>, <c>lossless</c> or the ratio.</returns>
    public override string ToString() => Ratio?.ToString(CultureInfo.InvariantCulture) ?? (_isOn ? "lossless" : "off");

    /// <summary>Lets the configuration binder read a level.</summary>
    private sealed class Converter : TypeConverter
    {
        public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

        public override object ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) => Parse((string)value);
    }
}
