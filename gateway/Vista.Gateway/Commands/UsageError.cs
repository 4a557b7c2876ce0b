using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace Vista.Gateway.Commands;

/// <summary>Words a mistake in the arguments as one line.</summary>
internal static class UsageError
{
    /// <exception cref="VistaException">The arguments are wrong, and help was not asked for.</exception>
    public static void ThrowIfAny(ParseResult parsed)
    {
        if (parsed.Action is HelpWithExamples)
        {
            return;
        }

        var command = parsed.CommandResult.Command;
        if (FindUnknownOption(parsed) is { } option)
        {
            throw Create(parsed, $"Unknown option '{option}'.");
        }

        if (parsed.Action is ParseErrorAction && command.Subcommands.Count > 0)
        {
            var problem = parsed.UnmatchedTokens is [var unknown, ..] ? $"Unknown command '{unknown}'" : "A command is missing";
            throw Create(parsed, $"{problem}: use {string.Join(", ", command.Subcommands.Select(child => child.Name))}.");
        }

        if (parsed.Action is ParseErrorAction)
        {
            // The parser's own message does not say which argument is missing.
            throw Create(parsed, parsed.Errors[0] is { SymbolResult: ArgumentResult { Tokens: [], Parent: CommandResult } missing }
                ? $"{missing.Argument.Name} is missing."
                : parsed.Errors[0].Message);
        }
    }

    // The parser takes a misspelt option for a file's name, and then blames whatever follows it.
    private static string? FindUnknownOption(ParseResult parsed)
    {
        var isValue = false;
        foreach (var token in parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash))
        {
            if (!isValue && token is { Type: TokenType.Argument, Value: ['-', _, ..] })
            {
                return token.Value;
            }

            isValue = token.Type == TokenType.Option
                && parsed.CommandResult.Command.Options.Any(option => option.Name == token.Value && option.Arity.MinimumNumberOfValues > 0);
        }

        return null;
    }

    private static VistaException Create(ParseResult parsed, string problem)
    {
        var path = "";
        for (var result = parsed.CommandResult; result.Parent is CommandResult parent; result = parent)
        {
            path = $" {result.Command.Name}{path}";
        }

        return new VistaException($"{problem} See 'vista{path} --help'.");
    }
}
