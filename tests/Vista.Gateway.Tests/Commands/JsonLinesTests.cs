using System.Text;

namespace Vista.Gateway.Tests.Commands;

public sealed class JsonLinesTests
{
    [Fact]
    public async Task ManyLines_AreAnsweredInOrder()
    {
        var ids = Enumerable.Range(0, 3000).ToArray();
        var lines = ids.Select(id => $$"""{"id":{{id}},"text":"order {{id}}","ignored":"{{new string('x', 100)}}"}""");

        var answers = (await ScoreAsync(string.Join('\n', lines))).Succeeded().JsonLines;

        Assert.Equal(ids, answers.Select(answer => answer.GetProperty("id").GetInt32()));
        Assert.Equal(ids.Select(id => $"{id}"), answers.Select(answer => answer.GetProperty("tokens")[1].GetProperty("text").GetString()));
    }

    [Theory]
    [InlineData("null")]
    [InlineData("123456789012345678901234567890.10")]
    [InlineData("""{"run":[1,true,"é"]}""")]
    [InlineData("\"half \\ud83d\"")]
    public async Task IdOfAnyType_IsPassedThroughAsWritten(string id) => Assert.StartsWith(
        $$"""{"id":{{id}},"tokens":""", (await ScoreAsync($$"""{"text":"hello","id":{{id}}}""")).Output, StringComparison.Ordinal);

    [Theory]
    [InlineData(1200)]
    [InlineData(1252)]
    public async Task BlankLinesInAnyEncoding_AreSkipped(int codePage)
    {
        const string Line = """{"text":"the café’s menu"}""";
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);

        var result = await new Tool { Input = encoding.GetBytes($"\r\n{Line}\r\n \t\r\n{Line}\r\n\r\n") }.InvokeAsync("score", "--jsonl");

        Assert.Equal((await ScoreAsync($"{Line}\n{Line}")).Succeeded().Output, result.Output);
    }

    [Fact]
    public async Task AnotherCodePage_GetsOneWarning()
    {
        var lines = CodePagesEncodingProvider.Instance.GetEncoding(1251)!
            .GetBytes("{\"text\":\"Не возвращайте\"}\n{\"text\":\"Пожалуйста\"}");

        var result = await new Tool { Input = lines }.InvokeAsync("score", "--jsonl");

        Assert.Matches(@"\Avista: warning: Standard input, line 1: .*another code page.*\n\z", result.Succeeded().Error);
    }

    [Fact]
    public async Task LongAnswerBeyondAscii_IsWhole()
    {
        var words = Enumerable.Range(0, 2000).Select(i => $"café{i}").Append(new string('é', 20_000)).ToArray();

        var tokens = (await ScoreAsync($$"""{"text":"{{string.Join(' ', words)}}"}""")).Json.GetProperty("tokens").EnumerateArray();

        Assert.Equal(words, tokens.Select(token => token.GetProperty("text").GetString()));
    }

    [Fact]
    public async Task HalfASurrogatePair_KeepsTheOffsetsAfterIt()
    {
        var tokens = (await ScoreAsync("""{"text":"cut \ud83d\n\/\\b\"here"}""")).Json.GetProperty("tokens").EnumerateArray();

        Assert.Equal(
            [("cut", 0), ("b", 8), ("here", 10)],
            tokens.Select(t => (t.GetProperty("text").GetString(), t.GetProperty("start").GetInt32())));
    }

    [Theory]
    [InlineData("""{"text":"cut""", "invalid JSON")]
    [InlineData("""{"text":"a"} {"text":"b"}""", "invalid JSON")]
    [InlineData("""{"prompt":"a"}""", "\"text\" is missing")]
    [InlineData("""{"text":null}""", "\"text\" must be a string")]
    [InlineData("""["a"]""", "must be a JSON object")]
    [InlineData("[", "To turn an array into such lines")]
    [InlineData("{", "To put an indented object on one line")]
    [InlineData("\0\0\0", "binary")]
    public async Task BadLine_IsNamedAfterThoseBeforeItAreAnswered(string line, string cause)
    {
        var result = await ScoreAsync($"{{\"text\":\"first\"}}\n\n{line}\n{{\"text\":\"last\"}}\n");

        result.AssertRefused("Standard input, line 3: ", cause);
        Assert.Single(result.JsonLines);
    }

    [Theory]
    [InlineData("score", "prompts.jsonl", true)]
    [InlineData("strip", "PROMPTS.NDJSON", true)]
    [InlineData("score", "prompt.txt", false)]
    public async Task FileOfLinesWithoutTheFlag_GetsAWarning(string command, string name, bool isWarned)
    {
        using var folder = new ScratchFolder();
        await File.WriteAllTextAsync(folder[name], """{"text":"Refund the order"}""", TestContext.Current.CancellationToken);

        var result = (await Tool.RunAsync(command, folder[name])).Succeeded();

        Assert.Equal(isWarned, result.Error.Contains("add --jsonl", StringComparison.Ordinal));
    }

    private static Task<ToolResult> ScoreAsync(string input) => Tool.PipeAsync(input, "score", "-", "--jsonl");
}
