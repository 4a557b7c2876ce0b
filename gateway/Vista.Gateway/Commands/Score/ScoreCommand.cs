using System.CommandLine;
using Vista.Gateway.Commands.Input;
using Vista.Gateway.Commands.Output;
using Vista.Gateway.Json;

namespace Vista.Gateway.Commands.Score;

/// <summary><c>vista score</c>.</summary>
internal static class ScoreCommand
{
    private enum Format
    {
        Heatmap,
        Json,
        Csv,
        Html,
        Svg,
    }

    public static Command Create(Terminal terminal)
    {
        var (input, models, preprocessing) = (new TextOptions(terminal), new ModelOptions(terminal), new PreprocessingOptions());
        var format = Choice.Of("--format", "How the scores are shown.", Format.Heatmap);
        var top = Number.Option("--top", "How many words the table under a heat map lists.", 15, 0, int.MaxValue);
        var command = new VistaCommand(
            "score",
            "Shows how much of a text's meaning each word carries.",
            "vista score --text \"Do not refund orders above 500 euros\"",
            "vista score prompt.txt --format html > prompt.html",
            "vista score prompts.jsonl --jsonl > scores.jsonl");
        input.AddTo(command);
        command.Add(format);
        command.Add(top);
        models.AddTo(command);
        preprocessing.AddTo(command);
        command.SetAction(parsed =>
        {
            var analyzer = new VistaAnalyzer(preprocessing.Apply(parsed, models.Read(parsed)));
            if (input.IsJsonLines(parsed, format))
            {
                JsonLines.Answer(terminal, input.GetFile(parsed), (line, json) =>
                    ScoreJson.WriteProperties(json, analyzer.Score(line.GetString("text"))));
            }
            else
            {
                Show(terminal, analyzer.Score(input.ReadText(parsed)), parsed.GetValue(format), parsed.GetValue(top));
            }
        });
        return command;
    }

    private static void Show(Terminal terminal, RelevanceMap map, Format format, int top)
    {
        switch (format)
        {
            case Format.Json:
                terminal.WriteJson(json => ScoreJson.WriteProperties(json, map));
                return;
            case Format.Csv:
                ScoreCsv.Write(terminal.Out, map);
                break;
            case Format.Html:
                HtmlHeatMap.Write(terminal.Out, map, top);
                break;
            case Format.Svg:
                SvgHeatMap.Write(terminal.Out, map);
                break;
            default:
                TerminalHeatMap.Write(terminal, map, top);
                break;
        }

        terminal.Out.Flush();
        foreach (var warning in map.Warnings)
        {
            terminal.Warn(warning);
        }
    }
}
