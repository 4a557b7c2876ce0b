using System.Text;
using CsCheck;
using Vista.Training.Files;

namespace Vista.Training.Tests.Files;

public sealed class LineReaderTests
{
    [Fact]
    public void AnyEndingEncodingAndChunking_GivesTheSameLines() => Gen.Select(
            Gen.OneOf("", "a", "café", "🙂 你好", new string('x', 300)).Array[0, 12],
            Gen.OneOf("\n", "\r\n", "\r"),
            Gen.OneOf(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32),
            Gen.Int[1, 9])
        .SampleSeeded(
            sample =>
            {
                var (lines, ending, encoding, chunk) = sample;
                byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(string.Concat(lines.Select(line => line + ending)))];

                Assert.Equal(lines, ReadAll(new Trickle(bytes, chunk)));
            },
            cases: 300);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void LineLongerThanTheBuffer_IsReadWhole(string name)
    {
        string[] lines = ["first", new string('好', 500_000), "last"];
        var encoding = Encoding.GetEncoding(name);

        Assert.Equal(lines, ReadAll(new MemoryStream([.. encoding.Preamble, .. encoding.GetBytes(string.Join('\n', lines))])));
    }

    private static List<string> ReadAll(Stream stream)
    {
        var reader = new LineReader(stream, "file");
        List<string> lines = [];
        while (reader.TryRead(out var line))
        {
            lines.Add(Encoding.UTF8.GetString(line));
            Assert.Equal(lines.Count, reader.Number);
        }

        return lines;
    }

    private sealed class Trickle(byte[] bytes, int chunk) : MemoryStream(bytes)
    {
        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, chunk));
    }
}
