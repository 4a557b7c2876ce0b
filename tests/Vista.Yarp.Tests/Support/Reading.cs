using Vista.Yarp.Answers;
using Vista.Yarp.Formats;
using Vista.Yarp.Memory;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Tests;

/// <summary>Runs the readers without a server.</summary>
internal static class Reading
{
    public static IWireFormat FormatOf(string target) => WireFormats.Match(target.Split('?')[0])!.Format;

    /// <summary>Gives each message as <c>Role?[first,count,title]:part|part</c>, with unread content and documents if any.</summary>
    public static string[] Messages(string path, string json) =>
    [
        .. Prompt(path, json).Select(message => message.Role + (message.HasUnreadContent ? "?" : "")
            + string.Concat(message.Documents.Select(document => $"[{document.FirstPart},{document.PartCount},{document.Title}]"))
            + $":{string.Join('|', message.Parts)}"),
    ];

    public static List<PromptMessage> Prompt(string path, string json) => PromptMessages.Of(Encoding.UTF8.GetBytes(json), Read(path, json));

    public static RequestFacts Facts(string path, string json) => Read(path, json).Facts;

    public static IEnumerable<(string Text, PartFacts Facts)> Parts(IEnumerable<PromptMessage> messages) =>
        messages.SelectMany(message => message.Parts.Select((text, part) => (text, message.FactsOf(part))));

    public static string Splice(string path, string json, Func<List<PromptMessage>, IReadOnlyList<TextEdit>> edit)
    {
        using var body = new ByteBuffer(new MemoryLease(new MemoryBudget(() => 1 << 30)));
        body.Append(Encoding.UTF8.GetBytes(json), int.MaxValue);
        var messages = Prompt(path, json);
        PromptSplicer.Apply(body, edit(messages), Read(path, json), messages);
        return Encoding.UTF8.GetString(body.Span);
    }

    public static (ExchangeAnswer Answer, string? Skip) Answer(
        string path, IEnumerable<byte[]> chunks, bool isStreaming, ProxyLimits? limits = null)
    {
        var budget = new MemoryBudget(() => 1 << 30);
        (ExchangeAnswer, string?) result;
        using (var reader = new AnswerReader(FormatOf(path), limits ?? new(), new MemoryLease(budget), collectsText: true))
        {
            foreach (var chunk in chunks)
            {
                reader.Append(chunk);
            }

            result = reader.End(isStreaming);
        }

        Assert.Equal(0, budget.Used);
        return result;
    }

    public static ExchangeAnswer Answer(string path, string json) =>
        Answer(path, [Encoding.UTF8.GetBytes(json)], isStreaming: false).Answer;

    private static Prompt Read(string path, string json) =>
        Assert.IsType<Prompt>(PromptReader.Read(Encoding.UTF8.GetBytes(json), FormatOf(path), maxDepth: 128).Prompt);
}
