using System.Net;
using System.Net.Http.Headers;
using Vista.Training.Files;

namespace Vista.Training.Vectors;

/// <summary>
/// A file on a web server. If the server serves ranges it can seek, so that one entry of a large zip comes without the others.
/// </summary>
internal sealed class RemoteFile : ReadOnlyStream
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly HttpClient _client = new(new SocketsHttpHandler { MaxResponseDrainSize = 0 }) { Timeout = Patience };
    private readonly Uri _address;
    private readonly CancellationToken _cancellationToken;
    private readonly byte[] _chunk = new byte[1 << 16];
    private HttpResponseMessage _response;
    private Stream _body;
    private long _bodyPosition;

    /// <exception cref="HttpRequestException">The server cannot be reached, or refuses.</exception>
    public RemoteFile(Uri address, CancellationToken cancellationToken)
    {
        (_address, _cancellationToken) = (address, cancellationToken);
        (_response, _body) = Request(range: null);
        Size = _response.Content.Headers.ContentLength;
        CanSeek = Size is not null && _response.Headers.AcceptRanges.Contains("bytes");
    }

    /// <summary>Gets the length, if the server has told it.</summary>
    public long? Size { get; }

    public override bool CanSeek { get; }

    public override long Length => Size ?? throw new NotSupportedException();

    public override long Position { get; set; }

    public override int Read(Span<byte> buffer)
    {
        if (buffer.IsEmpty || Position >= Size)
        {
            return 0;
        }

        if (Position != _bodyPosition)
        {
            _response.Dispose();
            (_response, _body) = Request(new RangeHeaderValue(Position, null));
        }

        using var stall = CancellationTokenSource.CreateLinkedTokenSource(_cancellationToken);
        stall.CancelAfter(Patience);

        // Only the asynchronous read can be cancelled.
        var count = _body.ReadAsync(_chunk, 0, Math.Min(buffer.Length, _chunk.Length), stall.Token).GetAwaiter().GetResult();
        _chunk.AsSpan(0, count).CopyTo(buffer);
        _bodyPosition = Position += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _response.Dispose();
            _client.Dispose();
        }

        base.Dispose(disposing);
    }

    private (HttpResponseMessage, Stream) Request(RangeHeaderValue? range)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, _address) { Headers = { Range = range } };
        var response = _client.Send(request, HttpCompletionOption.ResponseHeadersRead, _cancellationToken);
        if (response.StatusCode != (range is null ? HttpStatusCode.OK : HttpStatusCode.PartialContent))
        {
            response.Dispose();
            throw new HttpRequestException($"The server answered {(int)response.StatusCode}{(range is null ? "" : " for a range")}.");
        }

        return (response, response.Content.ReadAsStream(_cancellationToken));
    }
}
