using System.Text.Json;

namespace Vista.Yarp.Tests.Requests;

public sealed class SplicingTests
{
    private const string Gemini = """{"contents":{"parts":{"functionResponse":{"name":"f","response":VALUE}}}}""";
    private const string GeminiPath = "/v1/models/m:generateContent";
    private const string Result = """{ "open": false, "note": "é\n\u00e9 drop this" }""";

    [Theory]
    [InlineData(Samples.ChatPath, """{"messages":[{"role":"tool","content":"VALUE"}]}""")]
    [InlineData("/v2/chat", """{"documents":[{"data":{"text":"VALUE"}}]}""")]
    [InlineData("/v1/responses", """{"input":[{"type":"function_call_output","output":"VALUE"}]}""")]
    [InlineData("/v1/messages", """{"messages":[{"content":[{"type":"document","source":{"data":"VALUE"}}]}]}""")]
    [InlineData("/model/m/converse", """{"messages":[{"content":[{"toolResult":{"content":[{"text":"VALUE"}]}}]}]}""")]
    public void Insertion_IsEscaped_AndEveryOtherByteStays(string path, string body) => Assert.Equal(
        body.Replace("VALUE", """[…]\"\n\u00e9\/ […]\"\n é"""),
        Reading.Splice(path, body.Replace("VALUE", """x\u00e9\/ a much longer stretch é"""), messages =>
            [Edits.Replacing(messages, 0, 0, "^x|a much longer stretch", "[…]\"\n")]));

    [Theory]
    [InlineData(GeminiPath, Gemini)]
    [InlineData("/model/m/converse", """{"messages":[{"content":[{"toolResult":{"content":[{"json":VALUE}]}}]}]}""")]
    [InlineData("/v1beta/interactions", """{"input":[{"type":"function_result","result":VALUE}]}""")]
    [InlineData("/v2/chat", """{"messages":[{"role":"tool","content":[{"type":"document","document":{"data":VALUE}}]}]}""")]
    public void JsonResult_IsOnePart_AndIsSplicedAsJson(string path, string body)
    {
        var (text, facts) = Assert.Single(Reading.Parts(Reading.Prompt(path, body.Replace("VALUE", Result))));

        var spliced = Reading.Splice(path, body.Replace("VALUE", Result), messages => [Edits.Replacing(messages, 0, 0, "drop", "[…]")]);

        Assert.Equal((Result, true), (text, facts.IsJson));
        Assert.Equal(body.Replace("VALUE", Result.Replace("drop", "[…]")), spliced);
    }

    [Theory, InlineData("false", "[…]"), InlineData("}", ""), InlineData("}", "},\"name\":\"g\""), InlineData("^.*$", "[]")]
    public void EditThatBreaksAJsonResult_IsRefused(string pattern, string inserted) => Assert.ThrowsAny<JsonException>(() =>
        Reading.Splice(GeminiPath, Gemini.Replace("VALUE", Result), messages => [Edits.Replacing(messages, 0, 0, pattern, inserted)]));

    [Fact]
    public void Edit_GivesTheWholeText_AndTheCutsForAHostThatOnlyDeletes()
    {
        var edit = Edits.New(0, 0, "One. Two. Three.", [new(new(0, 0), ">"), new(new(5, 4), "[…]")]);

        Assert.Equal(">One. […] Three.", edit.Text);
        Assert.Equal([new(5, 4)], edit.Removed);
    }
}
