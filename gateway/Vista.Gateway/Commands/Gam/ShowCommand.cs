using System.CommandLine;
using Vista.Ranking;
using static System.FormattableString;

namespace Vista.Gateway.Commands.Gam;

/// <summary><c>vista gam show</c>.</summary>
internal static class ShowCommand
{
    private enum Format
    {
        Text,
        Svg,
    }

    public static Command Create(Terminal terminal)
    {
        var gam = new ModelOptions(terminal).Gam;
        var file = new Argument<string?>("FILE") { Description = gam.Description, Arity = ArgumentArity.ZeroOrOne };
        var format = Choice.Of("--format", "How the plots are drawn.", Format.Text);

        // Whoever has used the other commands will try this spelling.
        gam.Hidden = true;
        var command = new VistaCommand(
            "show",
            "Plots what each of the four features adds to a word's percentile.",
            "vista gam show",
            "vista gam show gam.json --format svg > shapes.svg")
        {
            file, gam, format,
        };
        command.SetAction(parsed =>
        {
            var model = (parsed.GetValue(file) ?? parsed.GetValue(gam)) is { } path ? GamModel.Open(path) : GamModel.BuiltIn;
            if (parsed.GetValue(format) == Format.Svg)
            {
                SvgShapes.Write(terminal.Out, model);
            }
            else
            {
                TerminalShapes.Write(terminal, model);
            }
        });
        return command;
    }

    /// <summary>Says, in two lines, what a model was fitted on and how well.</summary>
    public static string[] Describe(GamModel model) =>
    [
        Invariant($"Fitted on {model.Fit.Words:N0} words of {model.Fit.Prompts:N0} prompts, ranked by their ")
            + (model.Fit.IsLabelled ? "labels." : "scores."),
        Invariant($"Cross-validated by prompt, the mean error is {model.Fit.Error:0.0} percentile points."),
    ];
}
