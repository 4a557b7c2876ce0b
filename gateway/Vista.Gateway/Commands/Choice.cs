using System.CommandLine;

namespace Vista.Gateway.Commands;

/// <summary>Options that take one of a few words.</summary>
internal static class Choice
{
    /// <summary>Creates an option that takes the names of an enum's members, in any case.</summary>
    /// <param name="name">The option's name, with its dashes.</param>
    /// <param name="description">One sentence for the help.</param>
    /// <param name="defaultValue">The value when the option is not given.</param>
    /// <param name="allowed">The members on offer; all of them if none is named.</param>
    public static Option<T> Of<T>(string name, string description, T defaultValue, params T[] allowed)
        where T : struct, Enum
    {
        var values = allowed.Length > 0 ? allowed : Enum.GetValues<T>();
        var words = new string[values.Length];
        for (var i = 0; i < words.Length; i++)
        {
            words[i] = values[i].ToString().ToLowerInvariant();
        }

        return new Option<T>(name)
        {
            Description = description,
            HelpName = string.Join('|', words),
            DefaultValueFactory = _ => defaultValue,
            CustomParser = result =>
            {
                var given = result.Tokens[0].Value;
                var index = Array.IndexOf(words, given.ToLowerInvariant());
                if (index < 0)
                {
                    result.AddError($"{name} is '{given}', but must be one of {string.Join(", ", words)}.");
                }

                return index < 0 ? defaultValue : values[index];
            },
        };
    }
}
