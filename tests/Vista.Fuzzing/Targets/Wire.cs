using System.Buffers.Binary;
using System.Text.Json;
using Vista.Exchanges;
using Vista.Yarp.Answers;
using Vista.Yarp.Formats;
using Vista.Yarp.Memory;
using Vista.Yarp.Requests;

namespace Vista.Fuzzing.Targets;

/// <summary>The providers' formats, each of which gets every input. None may throw.</summary>
internal static class Wire
{
    private const int MaxDepth = 128;

    private static readonly MemoryBudget Budget = new(() => 64 << 20);
    private static readonly VistaPipeline Pipeline = new();

    public static void ReadRequest(byte[] input)
    {
        foreach (var format in WireFormats.All)
        {
            if (PromptReader.Read(input, format, MaxDepth) is ({ } prompt, null))
            {
                Oracle.Require(Oracle.IsJson(input));
                Oracle.Require(PromptMessages.Of(input, prompt).Sum(message => message.Parts.Count) == prompt.FindParts().Count);
            }
        }
    }

    /// <summary>Strips, compresses and splices. Reading the new body must give the edited texts, and the others as they were.</summary>
    public static void EditRequest(byte[] input)
    {
        foreach (var format in WireFormats.All)
        {
            if (PromptReader.Read(input, format, MaxDepth) is not ({ } prompt, null))
            {
                continue;
            }

            var messages = PromptMessages.Of(input, prompt);
            var exchange = Pipeline.Begin(
                new() { Messages = messages, Strip = StripLevel.Aggressive, Compress = CompressLevel.ToRatio(0.3), Gap = GapMode.Grounded },
                VistaAnalyzer.Default);
            Oracle.Require(!exchange.Report.Skipped.Contains("fault"));

            using var lease = new MemoryLease(Budget);
            using var body = new ByteBuffer(lease);
            body.Append(input, input.Length);
            PromptSplicer.Apply(body, exchange.Edits, prompt, messages);

            var expected = messages.SelectMany((message, index) => message.Parts.Select(
                (text, part) => exchange.Edits.FirstOrDefault(edit => (edit.Message, edit.Part) == (index, part))?.Text ?? text));
            var sent = PromptMessages.Of(body.Span, PromptReader.Read(body.Span, format, MaxDepth).Prompt!);
            Oracle.Require(sent.SelectMany(message => message.Parts).SequenceEqual(expected));
        }
    }

    /// <summary>An answer must read the same however the network cuts it.</summary>
    public static void ReadAnswer(byte[] input)
    {
        foreach (var format in WireFormats.All)
        {
            Oracle.Require(Read(format, [input]) == Read(format, input.Chunk(1 + (input.Length % 17))));
        }
    }

    /// <summary>Gives a seed, and its lines as an AWS event stream. Vista checks none of that format's checksums.</summary>
    public static IEnumerable<byte[]> WithAmazonFraming(byte[] seed) =>
        [seed, [.. Encoding.UTF8.GetString(seed).Split('\n').Select(Encoding.UTF8.GetBytes).SelectMany(AmazonFrame)]];

    private static byte[] AmazonFrame(byte[] payload)
    {
        byte[] frame = [.. new byte[12], .. payload, .. new byte[4]];
        BinaryPrimitives.WriteInt32BigEndian(frame, frame.Length);
        return frame;
    }

    private static (string Answer, string? Skip) Read(IWireFormat format, IEnumerable<byte[]> chunks)
    {
        using var lease = new MemoryLease(Budget);
        using var reader = new AnswerReader(format, new ProxyLimits { MaxAnswerBytes = 2048 }, lease, collectsText: true);
        foreach (var chunk in chunks)
        {
            reader.Append(chunk);
        }

        var (answer, skip) = reader.End(isStreaming: true);
        return (JsonSerializer.Serialize(answer), skip);
    }
}
