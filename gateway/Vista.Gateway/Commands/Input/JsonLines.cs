using System.CommandLine;
using System.Runtime.ExceptionServices;
using System.Text.Json;
using Vista.Gateway.Commands.Output;
using Vista.Training.Files;

namespace Vista.Gateway.Commands.Input;

/// <summary><c>--jsonl</c>: one line of JSON out for each line in.</summary>
internal static class JsonLines
{
    /// <param name="shape">What a line holds, for the help.</param>
    public static Option<bool> CreateOption(string shape) => new("--jsonl")
    {
        Description = $"Read {shape} lines and write a JSON line for each, in order. An \"id\" is passed through.",
    };

    /// <summary>Tells whether <paramref name="jsonl"/> is set.</summary>
    /// <exception cref="VistaException">It is, and <paramref name="format"/> asks for something other than JSON.</exception>
    public static bool IsChosen(ParseResult parsed, Option<bool> jsonl, Option format)
    {
        var isChosen = parsed.GetValue(jsonl);
        var tokens = parsed.GetResult(format)?.Tokens;
        return isChosen && tokens is [var given] && !given.Value.Equals("json", StringComparison.OrdinalIgnoreCase)
            ? throw new VistaException($"--jsonl writes JSON, so it cannot go with {format.Name} {given.Value}.")
            : isChosen;
    }

    /// <summary>
    /// Answers each line. The lines that have arrived are answered in parallel and written in order before more are waited for,
    /// so another program can hold a conversation through two pipes.
    /// </summary>
    /// <param name="terminal">Where the answers go.</param>
    /// <param name="file">Where the lines come from.</param>
    /// <param name="writeProperties">Writes the answer's properties, after the id. It is called from several threads.</param>
    /// <exception cref="VistaException">A line is bad. The lines before it have been answered.</exception>
    public static void Answer(Terminal terminal, InputFile file, Action<JsonLine, Utf8JsonWriter> writeProperties)
    {
        using var stream = file.Open();
        var hasDoubted = false;
        foreach (var batch in ReadBatches(stream, file.Name))
        {
            var answers = new (ReadOnlyMemory<byte> Json, ExceptionDispatchInfo? Failure)[batch.Count];
            Parallel.For(0, batch.Count, i => answers[i] = Answer(batch[i], writeProperties));
            foreach (var (json, failure) in answers)
            {
                failure?.Throw();
                terminal.Out.BaseStream.Write(json.Span);
            }

            if (!hasDoubted && batch.Find(line => line.Doubt is not null)?.Doubt is { } doubt)
            {
                hasDoubted = true;
                terminal.Warn(doubt);
            }

            if (terminal.IsOutputClosed())
            {
                return;
            }
        }
    }

    /// <summary>Reads the lines that are not blank, in batches of those that arrive together.</summary>
    public static IEnumerable<List<JsonLine>> ReadBatches(Stream stream, string name)
    {
        var reader = new LineReader(stream, name);
        List<JsonLine> batch = [];
        while (reader.TryRead(out var line))
        {
            // Files that were joined with cat have a byte-order mark at each seam.
            line = line.StartsWith("\uFEFF"u8) ? line[3..] : line;
            if (line.ContainsAnyExcept(" \t\f\u001A"u8))
            {
                batch.Add(new JsonLine(line.ToArray(), name, reader.Number));
            }

            if (!reader.HasLineReady && batch.Count > 0)
            {
                yield return batch;
                batch = [];
            }
        }
    }

    private static (ReadOnlyMemory<byte>, ExceptionDispatchInfo?) Answer(JsonLine line, Action<JsonLine, Utf8JsonWriter> writeProperties)
    {
        try
        {
            using var answer = new MemoryStream();
            JsonOutput.Write(answer, WriteAll, indented: false);
            return (answer.GetBuffer().AsMemory(0, (int)answer.Length), null);
        }
        catch (Exception exception)
        {
            return (default, ExceptionDispatchInfo.Capture(exception));
        }

        void WriteAll(Utf8JsonWriter json)
        {
            line.WriteId(json);
            writeProperties(line, json);
        }
    }
}
