using System.Collections.Concurrent;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Vista.Training.Vectors;
using Vista.Vectors;
using static Vista.Training.Tests.Vectors.Samples;

namespace Vista.Training.Tests.Vectors;

public sealed class VectorDownloaderTests : IAsyncLifetime
{
    private const int Padding = 1 << 20;

    private static readonly PublishedVectors Tiny =
        new("tiny", "https://example.invalid/data/tiny.zip", "3d.txt", Convert.ToHexStringLower(SHA256.HashData(Utf8(Glove))));

    private readonly ScratchFolder _folder = new();
    private readonly ConcurrentQueue<long?> _rangeStarts = [];
    private readonly WebApplication _mirror;

    public VectorDownloaderTests()
    {
        var builder = WebApplication.CreateSlimBuilder(["--hostBuilder:reloadConfigOnChange=false"]);
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        _mirror = builder.Build();
        var zip = Zip(("300d.txt", new byte[Padding]), ("3d.txt", Utf8(Glove)));
        _mirror.MapGet("/ranges/tiny.zip", (HttpRequest request) =>
        {
            _rangeStarts.Enqueue(request.GetTypedHeaders().Range?.Ranges.Single().From);
            return Results.Bytes(zip, enableRangeProcessing: true);
        });
        _mirror.MapGet("/whole/tiny.zip", () => Results.Bytes(zip));
        _mirror.MapGet("/3d.txt.gz", () => Results.Bytes(Gzip(Utf8(Glove))));
        _mirror.MapGet("/other.txt", () => Results.Text(Glove.Replace("418", "419", StringComparison.Ordinal)));
        _mirror.MapGet("/cut.txt", (HttpResponse response) =>
        {
            response.ContentLength = 1000;
            return response.WriteAsync(Glove);
        });
    }

    public async ValueTask InitializeAsync() => await _mirror.StartAsync();

    public async ValueTask DisposeAsync()
    {
        await _mirror.DisposeAsync();
        _folder.Dispose();
    }

    [Theory]
    [InlineData("/whole/")]
    [InlineData("/3d.txt.gz")]
    public void MirrorOfAnyPacking_IsImported(string path)
    {
        var table = Pull(path);

        AssertExact(table);
        Assert.Equal("tiny", table.Info.Name);
    }

    [Fact]
    public void ServerWithRanges_IsNotAskedForTheOtherEntries()
    {
        AssertExact(Pull("/ranges/"));

        Assert.NotEmpty(_rangeStarts.Skip(1));
        Assert.All(_rangeStarts.Skip(1), start => Assert.InRange(start!.Value, Padding * 0.9, Padding * 1.1));
    }

    [Theory]
    [InlineData("/other.txt?key=secret", "SHA-256")]
    [InlineData("/absent.zip?key=secret", "answered 404")]
    [InlineData("/cut.txt", "Cannot download")]
    public void BadDownload_IsNamedAndLeavesNothing(string path, string cause)
    {
        var message = Assert.Throws<VistaException>(() => Pull(path)).Message;

        Assert.Contains(cause, message, StringComparison.Ordinal);
        Assert.DoesNotContain("secret", message, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public void WithoutAMirror_GloveComesFromStanford() =>
        Assert.Equal("downloads.cs.stanford.edu", VectorDownloader.Locate(PublishedVectors.Named("glove-50d"), mirror: "").Host);

    private VectorTable Pull(string path)
    {
        var address = VectorDownloader.Locate(Tiny, _mirror.Urls.Single() + path);
        VectorDownloader.Pull(Tiny, address, _folder["tiny.vista"], Exact, TestContext.Current.CancellationToken);
        return VectorTable.Open(_folder["tiny.vista"]);
    }
}
