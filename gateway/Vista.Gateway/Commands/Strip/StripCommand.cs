using System.CommandLine;
using Vista.Gateway.Commands.Input;
using Vista.Gateway.Commands.Output;
using Vista.Gateway.Json;
using Vista.Reading;

namespace Vista.Gateway.Commands.Strip;

/// <summary><c>vista strip</c>.</summary>
internal static class StripCommand
{
    public static Command Create(Terminal terminal)
    {
        var input = new TextOptions(terminal);
        var models = new ModelOptions(terminal);
        var level = Choice.Of(
            "--level", "Which words may go.", StripLevel.Safe, StripLevel.Safe, StripLevel.Balanced, StripLevel.Aggressive);
        var format = Choice.Of("--format", "The stripped text, what went and why the rest stayed, or both as JSON.", EditFormat.Text);
        var keep = WordsOption("--keep", "Words never to remove.");
        var drop = WordsOption("--drop", "More words to remove, outside protected spans.");
        var revision = RevisionOption();
        var command = new VistaCommand(
            "strip",
            "Removes the function words that a text can do without.",
            "vista strip prompt.txt --level balanced --format diff",
            "vista strip --text \"Please list the very best books.\" --drop very --keep please",
            "vista strip prompts.jsonl --jsonl --level aggressive");
        input.AddTo(command);
        command.Add(level);
        command.Add(format);
        command.Add(keep);
        command.Add(drop);
        command.Add(revision);
        models.AddTo(command);

        command.SetAction(parsed =>
        {
            var options = models.Read(parsed);
            AddWords(parsed.GetValue(keep), options.Stripping.Keep);
            AddWords(parsed.GetValue(drop), options.Stripping.Drop);
            options.Stripping.Revision = parsed.GetValue(revision) is { } chosen
                ? int.Parse(chosen, provider: null)
                : options.Stripping.Revision;
            var analyzer = new VistaAnalyzer(options);
            var chosenLevel = parsed.GetValue(level);
            if (input.IsJsonLines(parsed, format))
            {
                JsonLines.Answer(
                    terminal,
                    input.GetFile(parsed),
                    (line, json) => StripJson.WriteProperties(json, analyzer.Strip(line.GetString("text"), chosenLevel)));
            }
            else
            {
                var text = input.ReadText(parsed);
                Write(terminal, text, analyzer.Strip(text, chosenLevel), parsed.GetValue(format));
            }
        });
        return command;
    }

    private static Option<string> RevisionOption() =>
        new Option<string>("--revision") { Description = "The revision of the rules, which fixes the output. The default is the newest." }
            .AcceptOnlyFromAmong([.. Enumerable.Range(1, Document.NewestRevision).Select(number => $"{number}")]);

    private static Option<string[]> WordsOption(string name, string description) =>
        new(name) { Description = $"{description} Separate them with commas, or repeat the option.", HelpName = "WORDS" };

    private static void AddWords(string[]? values, IList<string> words)
    {
        var all = string.Join(',', values ?? []);
        foreach (var word in all.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            words.Add(word);
        }
    }

    private static void Write(Terminal terminal, string original, StripResult result, EditFormat format)
    {
        if (format == EditFormat.Json)
        {
            terminal.WriteJson(json => StripJson.WriteProperties(json, result));
        }
        else if (format == EditFormat.Diff)
        {
            StripDiff.Write(terminal, original, result);
        }
        else
        {
            terminal.WriteEdited(result.Text);
        }
    }
}
