using System.CommandLine;
using Vista.Compression;
using Vista.Gateway.Commands.Input;
using Vista.Gateway.Commands.Output;
using Vista.Gateway.Json;

namespace Vista.Gateway.Commands.Compress;

/// <summary><c>vista compress</c>.</summary>
internal static class CompressCommand
{
    public static Command Create(Terminal terminal)
    {
        var input = new TextOptions(terminal);
        var question =
            Given.Text("--question", "TEXT", "The question, when the text is only the material. A --jsonl line may have its own.");
        var ratio = Number.Option(
            "--ratio",
            "The share of the passages' tokens that may stay.",
            CompressLevel.DefaultRatio,
            CompressLevel.LeastRatio,
            CompressLevel.MostRatio);
        var maxTokens = Number.Option("--max-tokens", "The most tokens for the whole text, in place of a ratio.", 0, 1, int.MaxValue);
        maxTokens.DefaultValueFactory = null;
        var lossless = new Option<bool>("--lossless") { Description = "Only remove the white space between the tokens of a JSON text." };
        var format = Choice.Of("--format", "The shorter text, the original with what went, or both as JSON.", EditFormat.Text);
        var command = new VistaCommand(
            "compress",
            "Keeps the sentences of a prompt's passages that its question needs most.",
            "vista compress prompt.txt --ratio 0.33 --format diff",
            "vista compress page.md --question \"When are invoices sent?\" --max-tokens 500",
            "vista compress prompts.jsonl --jsonl");
        input.AddTo(command);
        foreach (var option in new Option[] { question, ratio, maxTokens, lossless, format })
        {
            command.Add(option);
        }

        command.SetAction(parsed =>
        {
            if (new Option[] { ratio, maxTokens, lossless }.Where(IsGiven).ToList() is [var one, var another, ..])
            {
                throw new VistaException($"{one.Name} and {another.Name} both say how much may stay: give one.");
            }

            Budget? budget = parsed.GetValue(lossless) ? null
                : IsGiven(maxTokens) ? new(null, parsed.GetValue(maxTokens))
                : new(parsed.GetValue(ratio));
            var asked = parsed.GetValue(question);
            if (input.IsJsonLines(parsed, format))
            {
                JsonLines.Answer(terminal, input.GetFile(parsed), (line, json) =>
                    CompressJson.WriteProperties(
                        json, TextCompressor.Compress(line.GetString("text"), line.FindString("question") ?? asked, budget)));
            }
            else
            {
                var text = input.ReadText(parsed);
                Write(terminal, text, TextCompressor.Compress(text, asked, budget), parsed.GetValue(format));
            }

            bool IsGiven(Option option) => parsed.GetResult(option) is { Implicit: false };
        });
        return command;
    }

    private static void Write(Terminal terminal, string original, CompressResult result, EditFormat format)
    {
        if (format == EditFormat.Diff)
        {
            CompressDiff.Write(terminal, original, result);
        }
        else if (format == EditFormat.Json)
        {
            terminal.WriteJson(json => CompressJson.WriteProperties(json, result));
        }
        else
        {
            terminal.WriteEdited(result.Text);
            if (result.Skipped is { } reason)
            {
                terminal.Warn(CompressDiff.Explain(reason));
            }
        }
    }
}
