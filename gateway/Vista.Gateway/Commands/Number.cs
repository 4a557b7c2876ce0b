using System.CommandLine;
using System.Numerics;
using Vista.Gateway.Json;

namespace Vista.Gateway.Commands;

/// <summary>Options that take a number. The parser's own conversion would follow the locale, and read 0.5 as 5 in some.</summary>
internal static class Number
{
    /// <summary>Creates an option that takes a number from <paramref name="least"/> to <paramref name="most"/>.</summary>
    public static Option<T> Option<T>(string name, string description, T defaultValue, T least, T most)
        where T : struct, INumber<T> => new(name)
        {
            Description = description,
            HelpName = most is int.MaxValue ? "N" : FormattableString.Invariant($"{least}..{most}"),
            DefaultValueFactory = _ => defaultValue,
            CustomParser = result =>
            {
                var (given, range) = (result.Tokens[0].Value, new NumberRange<T>(least, most));
                if (!range.TryParse(given, out var value))
                {
                    result.AddError($"{name} is '{given}', but must be {range}.");
                }

                return value;
            },
        };
}
