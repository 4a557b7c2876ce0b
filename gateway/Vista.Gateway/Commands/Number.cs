using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace Vista.Gateway.Commands;

/// <summary>Options that take a number, which is read alike in every locale.</summary>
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
                var given = result.Tokens[0].Value;
                var isNumber = T.TryParse(given, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
                if (!(isNumber && value >= least && value <= most))
                {
                    var kind = value is int ? "whole number" : "number";
                    result.AddError(FormattableString.Invariant($"{name} is '{given}', but must be a {kind} from {least} to {most}."));
                }

                return value;
            },
        };
}
