using CsCheck;

namespace Vista.Yarp.Tests.Answers;

public sealed class StreamSplittingTests
{
    public static TheoryData<string> Names => Samples.Names;

    [Theory]
    [MemberData(nameof(Names))]
    public void AnySplitIntoChunks_GivesTheSameAnswer(string name)
    {
        var sample = Samples.ByName[name];
        Gen.Int[0, sample.Stream.Length].Array[0, 60].SampleSeeded(
            cuts => AssertWhole(sample,
                cuts.Order().Prepend(0).Zip(cuts.Order().Append(sample.Stream.Length), (a, b) => sample.Stream[a..b])),
            cases: 200);
        AssertWhole(sample, sample.Stream.Chunk(1));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r")]
    [InlineData("\r\n")]
    public void ServerSentEvents_TakeAnyLineEndingCommentsAndSeveralDataLines(string ending)
    {
        var text = "\uFEFF: hello {\n\nid: 1\ndata\n\ndata:{\"choices\":\ndata: [{\"text\":\"é\"}]}\n"
            + "datum: no\n\ndata: ping\n\ndata: [DONE]";
        var stream = Encoding.UTF8.GetBytes(text.Replace("\n", ending));

        Assert.All([1, 2, stream.Length], size =>
        {
            var (answer, skip) = Reading.Answer(Samples.ChatPath, stream.Chunk(size), isStreaming: true);
            Assert.Equal((AnswerKind.Text, "é", null), (answer.Kind, answer.Text, skip));
        });
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void StreamThatEndsEarly_IsNeverTakenForText(string name)
    {
        var sample = Samples.ByName[name];
        for (var length = 0; length < sample.Stream.Length; length++)
        {
            var (answer, _) = Reading.Answer(sample.StreamPath, [sample.Stream[..length]], isStreaming: true);
            Assert.True(answer.Kind is AnswerKind.Cut or AnswerKind.Unread || answer.Text == Samples.Reply, $"After {length} bytes");
        }
    }

    [Fact]
    public void EventBeyondTheLimit_IsDroppedAndTheUsageAfterItIsStillRead()
    {
        byte[] stream = [.. Samples.Events(Samples.Chunk($$"""{"text":"{{new string('x', 90_000)}}"}""")), .. Samples.OpenAIChat.Stream];

        var (answer, skip) = Reading.Answer(Samples.ChatPath, stream.Chunk(999), isStreaming: true, new() { MaxAnswerBytes = 50_000 });

        Assert.Equal((AnswerKind.Unread, "answer-too-large", 7), (answer.Kind, skip, answer.OutputTokens));
    }

    [Fact]
    public void TextBeyondTheLimit_IsNotCollected()
    {
        var chunks = Enumerable.Repeat(Samples.Events(Samples.Chunk("""{"text":"0123456789"}""")), 100).Append(Samples.Events("[DONE]"));

        var (answer, skip) = Reading.Answer(Samples.ChatPath, chunks, isStreaming: true, new() { MaxAnswerBytes = 500 });

        Assert.Equal((AnswerKind.Unread, "answer-too-large", null), (answer.Kind, skip, answer.Text));
    }

    private static void AssertWhole(Sample sample, IEnumerable<byte[]> chunks)
    {
        var (answer, skip) = Reading.Answer(sample.StreamPath, chunks, isStreaming: true);
        Assert.Equal((AnswerKind.Text, Samples.Reply, null), (answer.Kind, answer.Text, skip));
        Assert.Equal((11, 7), (answer.InputTokens, answer.OutputTokens));
    }
}
