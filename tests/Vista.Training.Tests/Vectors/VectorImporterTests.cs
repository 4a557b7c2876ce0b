using System.Text;
using Vista.Training.Files;
using Vista.Training.Vectors;
using static Vista.Training.Tests.Vectors.Samples;

namespace Vista.Training.Tests.Vectors;

public sealed class VectorImporterTests : IDisposable
{
    private static readonly Dictionary<string, byte[]> Files = new()
    {
        ["GloVe"] = Utf8(Glove),
        ["word2vec text"] = Utf8("3 3\n" + Glove),
        ["fastText"] = Utf8("3 3\n" + Glove.Replace("\n", " \n", StringComparison.Ordinal)),
        ["word2vec binary"] = Word2VecBinary("\n"),
        ["gensim binary"] = Word2VecBinary(""),
        ["tabs and blank lines"] = Utf8("\n" + Glove.Replace(' ', '\t') + "\n\n"),
        ["Windows"] = Utf8("\uFEFF3 3\r\n" + Glove.ReplaceLineEndings("\r\n")),
        ["Latin-1"] = Encoding.Latin1.GetBytes("3 3\n" + Glove),
        ["UTF-16"] = Encoding.Unicode.GetBytes("\uFEFF3 3\n" + Glove),
    };

    private readonly ScratchFolder _folder = new();

    public static MatrixTheoryData<string, string> Formats { get; } = new(Files.Keys, ["plain", "gzip", "zip"]);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Formats))]
    public void EveryFormat_Unweighted_KeepsTheValuesExactly(string format, string packing) => AssertExact(_folder.Import(packing switch
    {
        "gzip" => Gzip(Files[format]),
        "zip" => Zip(("README.md", Utf8("About")), ("__MACOSX/._v.txt", [0]), ("v.txt", Files[format])),
        _ => Files[format],
    }));

    [Fact]
    public void WordsWithSpaces_AreImported()
    {
        var table = _folder.Import(Utf8("new york 0.125 1\n. . . 0.25 2\nroute 66 0.375 3\nweb 2.0 0.625 4\nto infinity 0.5 5\n 0.5 6\n"));

        Assert.Equal(["new york", ". . .", "route 66", "web 2.0", "to infinity"], table.ReadWords());
        Assert.Equal([0.375f, 3], table.VectorOf("route 66"));
    }

    [Theory]
    [InlineData("a 0.1 0.2\nb 0.3\nc 0.5 0.6\n", "line 2: the row has 1 values, but line 1 has 2.")]
    [InlineData("a 0.1 0.2\n1999 0.3\n", "line 2: the row has 1 values")]
    [InlineData("a 0.1\nb 0.3 0.4\n", "line 2: the row has 2 values, but line 1 has 1.")]
    [InlineData("a 1 2\nb 3 4 5\n", "line 2: the row has 3 values")]
    [InlineData("2 3\na 0.1 0.2\nb 0.3 0.4\n", "line 2: the row has 2 values, but the header says 3.")]
    [InlineData("a 0,1 0,2\n", "line 1: '0,2' has a decimal comma")]
    [InlineData("a 0.1 0.2\n\nb 0,3 0.4\n", "line 3: '0,3' has a decimal comma")]
    [InlineData("a 0.1 0.2\nb NaN 0.4\n", "line 2: 'NaN' is not a number")]
    [InlineData("a 0.1 0.2\nb 1e30 0.4\n", "line 2: '1e30' is not a number")]
    [InlineData("a 0.1 0.2 0.3\nb 0.1 x 0.3\n", "line 2: 'x' is not a number.")]
    [InlineData("a 0.1 0.2\nb 0.3 -", "line 2: '-' is not a number. The file may be cut off.")]
    [InlineData("3 2\na 0.1 0.2\nb 0.3 0.4\n", "line 3: the file ends after 2 of the 3 words")]
    [InlineData("1 2\na 0.1 0.2\nb 0.3 0.4\n", "line 3: there are more than the 1 words")]
    [InlineData("Dear reader,\n", "line 1: a word followed by numbers")]
    [InlineData("", "holds no vectors")]
    [InlineData("\u007FELF\0\0\0\0\0\0\0\0", "is binary")]
    public void BadText_NamesTheLineAndLeavesNoOutput(string file, string cause) => AssertRefused(Utf8(file), cause);

    [Fact]
    public void BinaryCutOff_NamesTheWord() => AssertRefused(Word2VecBinary("\n")[..^5], "word 3: the file ends after 2 of the 3 words");

    [Fact]
    public void DamagedZip_IsRefused()
    {
        var zip = Zip(("v.txt", Utf8(Glove)));
        AssertRefused(zip[..^30], "damaged or cut-off archive");

        zip[zip.AsSpan().IndexOf("418"u8)] = (byte)'5';
        AssertRefused(zip, "damaged");
    }

    [Fact]
    public void ZipOfSeveralFiles_NeedsAnEntry()
    {
        var zip = Zip(("big/100d.txt", Utf8("a 1\n")), ("small/50d.txt", Utf8(Glove)));

        AssertRefused(zip, "Choose one with --entry: big/100d.txt, small/50d.txt.");
        AssertRefused(zip, "has no '25d.txt'", Exact with { Entry = "25d.txt" });
        AssertExact(_folder.Import(zip, Exact with { Entry = "50d.txt" }));
    }

    [Fact]
    public void Limit_StopsBeforeTheRestIsRead() => AssertExact(_folder.Import(Utf8($"9 3\n{Glove}broken"), Exact with { Limit = 3 }));

    [Fact]
    public void NoFinalLineBreak_ImportsWithAWarning()
    {
        List<string> warnings = [];

        AssertExact(_folder.Import(Utf8(Glove.TrimEnd()), Exact with { OnWarning = warnings.Add }));

        Assert.Contains("line 3: the file ends without a line break", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Cancelled_KeepsWhatWasThere()
    {
        using var cancellation = new CancellationTokenSource();
        var importer = new VectorImporter(Exact with { OnProgress = _ => cancellation.Cancel() }, cancellation.Token);
        File.WriteAllText(_folder["out"], "earlier");

        Assert.Throws<OperationCanceledException>(() => importer.Import(new MemoryStream(Utf8(Glove)), "in.txt", _folder["out"]));

        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Root))));
    }

    [Fact]
    public void ZipFromAPipe_IsImportedWithProgress()
    {
        var zip = Zip(("v.txt", Utf8(Glove)));
        List<double> progress = [];

        new VectorImporter(Exact with { OnProgress = progress.Add }).Import(new TappedStream(new MemoryStream(zip)), "-", _folder["out"]);

        AssertExact(Vista.Vectors.VectorTable.Open(_folder["out"]));
        Assert.Equal(1, progress[^1]);
    }

    private void AssertRefused(byte[] file, string cause, ImportOptions? options = null)
    {
        var message = Assert.Throws<VistaException>(() => _folder.Import(file, options)).Message;

        Assert.StartsWith("in.txt", message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFiles(_folder.Root));
    }
}
