using System.CommandLine;
using Vista.Gateway.Commands.Input;
using Vista.Gateway.Commands.Output;
using Vista.Gateway.Json;

namespace Vista.Gateway.Commands.Gap;

/// <summary><c>vista gap</c>.</summary>
internal sealed class GapCommand(Terminal terminal)
{
    private readonly Argument<string?> _source = new("SOURCE")
    {
        Description = "The file that was summarized, or - for standard input. With --jsonl, the one file of pairs, or a pipe.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Argument<string?> _summary = new("SUMMARY")
    {
        Description = "The summary's file, or - for standard input.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string?> _question = Given.Text(
        "--question", "TEXT", "Check SUMMARY as an answer to this, on support alone. With --jsonl, a line's own \"question\" comes first.");

    private readonly Option<Format> _format = Choice.Of("--format", "How to show the result.", Format.Report);
    private readonly Option<bool> _check = new("--check") { Description = "Exit with 1 unless every verdict is pass." };
    private readonly Option<bool> _jsonl = JsonLines.CreateOption("""{"source","summary"}""");
    private readonly Thresholds _thresholds = new();
    private readonly JudgeFlags _judge = new(terminal);
    private readonly ModelOptions _model = new(terminal);

    private enum Format
    {
        Report,
        Json,
        Html,
    }

    public static Command Create(Terminal terminal) => new GapCommand(terminal).Build();

    private VistaCommand Build()
    {
        var command = new VistaCommand(
            "gap",
            "Says what a summary or an answer missed or made up.",
            "vista gap article.txt summary.txt",
            "vista gap article.txt summary.txt --format html > report.html",
            "vista gap passages.txt answer.txt --question \"When are invoices sent?\"",
            "vista gap pairs.jsonl --jsonl --check --min-coverage 0.6")
        {
            _source, _summary, _question, _format, _check, _jsonl,
        };
        _thresholds.AddTo(command);
        _judge.AddTo(command);
        _model.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var options = _model.Read(parsed);
        _thresholds.Apply(parsed, options.Gaps);
        using var judge = _judge.Apply(parsed, options.Judge);
        var analyzer = new VistaAnalyzer(options);
        var isPiped = parsed.GetValue(_jsonl) && !terminal.IsInputInteractive;
        var source = parsed.GetValue(_source)
            ?? (isPiped ? InputFile.StandardInput : throw new VistaException("SOURCE is missing: name two files, or one with --jsonl."));
        var (summary, question) = (parsed.GetValue(_summary), parsed.GetValue(_question));
        var passed = (JsonLines.IsChosen(parsed, _jsonl, _format), summary) switch
        {
            (true, null) => CheckLines(analyzer, new InputFile(terminal, source), question),
            (true, _) => throw new VistaException("--jsonl reads one file that holds both texts, but two were named."),
            (false, null) => throw new VistaException("SUMMARY is missing: name two files, or one with --jsonl."),
            (false, InputFile.StandardInput) when source == summary =>
                throw new VistaException("Only one of SOURCE and SUMMARY can be standard input."),
            _ => CheckFiles(analyzer, new(terminal, source), question, new(terminal, summary), parsed.GetValue(_format)),
        };
        return passed || !parsed.GetValue(_check) ? ExitCode.Done : ExitCode.CheckFailed;
    }

    private bool CheckLines(VistaAnalyzer analyzer, InputFile file, string? question)
    {
        var (lines, passes) = (0, 0);
        JsonLines.Answer(terminal, file, (line, json) =>
        {
            var request = new GapRequest(line.GetString("source"), line.FindString("question") ?? question, line.GetString("summary"));
            var report = _judge.Check(analyzer, request);
            Interlocked.Increment(ref lines);
            Interlocked.Add(ref passes, report.Verdict == GapVerdict.Pass ? 1 : 0);
            GapJson.WriteProperties(json, report);
        });

        // A check of nothing has not passed.
        return lines > 0 && passes == lines;
    }

    private bool CheckFiles(VistaAnalyzer analyzer, InputFile sourceFile, string? question, InputFile summaryFile, Format format)
    {
        var request = new GapRequest(sourceFile.ReadText(), question, summaryFile.ReadText());
        var report = _judge.Check(analyzer, request);
        switch (format)
        {
            case Format.Json:
                terminal.WriteJson(json => GapJson.WriteProperties(json, report));
                break;
            case Format.Html:
                GapPage.Write(terminal.Out, request, report);
                break;
            default:
                GapScreen.Write(terminal, request, report);
                break;
        }

        return report.Verdict == GapVerdict.Pass;
    }
}
