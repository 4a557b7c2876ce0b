using System.Globalization;
using System.Text.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Tests.Formats;

/// <summary>Seeded mutation fuzzing of the readers. Set VISTA_FUZZ_ITERATIONS for a long run.</summary>
public sealed class FuzzTests
{
    private static readonly int Iterations =
        int.Parse(Environment.GetEnvironmentVariable("VISTA_FUZZ_ITERATIONS") ?? "3000", CultureInfo.InvariantCulture);

    private static readonly string[] Insertions = ["", " […]", "\"\\\n\0🙂 longer than any word"];

    private static readonly Sample[] Seeds = [.. Samples.ByName.Values];

    [Fact]
    public void MutatedRequest_IsReadExactlyWhenItIsJson_AndSplicesToWhatWasAsked() => Fuzz((sample, random) =>
    {
        var body = Mutator.Mutate(sample.PlainRequest, random);
        var (prompt, _) = PromptReader.Read(body, Reading.FormatOf(sample.Path), maxDepth: 64);
        Assert.Equal(IsJson(body), prompt is not null);
        if (prompt is not null)
        {
            var (json, edits) = (Encoding.UTF8.GetString(body), new List<TextEdit>());
            foreach (var (index, message) in PromptMessages.Of(body, prompt).Index())
            {
                edits.AddRange(message.Parts.Select((text, part) =>
                    Edits.New(index, part, text, message.FactsOf(part).IsJson ? [] : SomeWords(text, random))));
            }

            var spliced = Reading.Splice(sample.Path, json, _ => edits);

            Assert.Equal(edits.Select(edit => edit.Text), Reading.Prompt(sample.Path, spliced).SelectMany(message => message.Parts));
        }
    });

    [Fact]
    public void MutatedAnswer_GivesTheSameResultInAnyChunks() => Fuzz((sample, random) =>
    {
        var isStreaming = random.Next(3) > 0;
        var bytes = isStreaming
            ? Mutator.Mutate(sample.Stream, random)
            : Mutator.Mutate(random.Next(2) > 0 ? sample.Plain : sample.ToolCall, random);
        var limits = new ProxyLimits { MaxAnswerBytes = random.Next(100, 1000) };

        var (whole, wholeSkip) = Reading.Answer(sample.Path, [bytes], isStreaming, limits);
        var (split, splitSkip) = Reading.Answer(sample.Path, bytes.Chunk(random.Next(1, 50)), isStreaming, limits);

        Assert.Equal(whole.FinishReasons, split.FinishReasons);
        Assert.Equal(whole.ToolCalls, split.ToolCalls);
        Assert.Equal((whole, wholeSkip), (split with { FinishReasons = whole.FinishReasons, ToolCalls = whole.ToolCalls }, splitSkip));
        Assert.False(whole.InputTokens < 0 || whole.OutputTokens < 0);
    });

    private static void Fuzz(Action<Sample, Random> check)
    {
        for (var seed = 0; seed < Iterations; seed++)
        {
            if (Record.Exception(() => check(Seeds[seed % Seeds.Length], new Random(seed))) is { } finding)
            {
                Assert.Fail($"Seed {seed}: {finding}");
            }
        }
    }

    private static TextReplacement[] SomeWords(string text, Random random)
    {
        var spaces = Enumerable.Range(0, text.Length).Where(index => text[index] == ' ').ToArray();
        return [.. spaces.Zip(spaces.Skip(1), (a, b) => new TextSpan(a, b - a)).Where(_ => random.Next(2) == 0)
            .Select(span => new TextReplacement(span, Insertions[random.Next(Insertions.Length)]))];
    }

    private static bool IsJson(byte[] body)
    {
        try
        {
            JsonDocument.Parse(new MemoryStream(body)).Dispose();
            return System.Text.Unicode.Utf8.IsValid(body);
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
