using System.CommandLine;

namespace Vista.Gateway.Commands;

/// <summary>Options that must have a value when they are given.</summary>
internal static class Given
{
    // An empty value is what a script's unset variable gives, and must not quietly mean the default.
    public static Option<string?> Text(string name, string helpName, string description) => new(name)
    {
        Description = description,
        HelpName = helpName,
        Validators =
        {
            result =>
            {
                if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
                {
                    result.AddError($"{name} is empty.");
                }
            },
        },
    };
}
