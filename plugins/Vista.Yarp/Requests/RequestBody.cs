using Microsoft.AspNetCore.Http;
using Vista.Exchanges;
using Vista.Yarp.Compression;
using Vista.Yarp.Formats;
using Vista.Yarp.Memory;

namespace Vista.Yarp.Requests;

/// <summary>Takes a request's body to read it, and puts it back for YARP to forward: as it came, or edited.</summary>
internal sealed class RequestBody : IDisposable
{
    private readonly HttpRequest _request;
    private readonly Stream _original;
    private readonly MemoryLease _lease;
    private readonly ByteBuffer _received;
    private readonly ReplayStream _replay;
    private ByteBuffer _json;
    private ContentCoding? _coding;

    public RequestBody(HttpRequest request, MemoryLease lease)
    {
        (_request, _original, _lease) = (request, request.Body, lease);
        _json = _received = new ByteBuffer(lease);
        request.Body = _replay = new ReplayStream(_received, _original);
    }

    /// <summary>Gets where the texts lie, or null when the body was not understood.</summary>
    public Prompt? Prompt { get; private set; }

    public IReadOnlyList<PromptMessage> Messages { get; private set; } = [];

    public AnalysisCost Cost { get; private set; }

    /// <summary>Gets why there are no <see cref="Messages"/>, or null.</summary>
    public string? Skip { get; private set; }

    /// <summary>Takes as much of the body as the limits allow. What goes wrong here is the connection's fault, and ends the call.</summary>
    public async ValueTask ReceiveAsync(ProxyLimits limits, CancellationToken cancellationToken)
    {
        Skip = ContentCoding.TryParse(_request.Headers.ContentEncoding, out _coding)
            ? SkipOf(await _received.FillAsync(_original, _request.ContentLength, limits.MaxAnalyzedBytes, cancellationToken))
            : Skips.Undecodable;
        if (_received.Length > 0)
        {
            // The caller has been told to continue. Asked again, a provider that ignores the question would cost the call a second.
            _request.Headers.Expect = default;
        }
    }

    /// <summary>Finds the messages, and charges the lease with <see cref="Cost"/>.</summary>
    public async ValueTask ReadAsync(
        IWireFormat format, ProxyLimits limits, bool strips, bool compresses, CancellationToken cancellationToken)
    {
        Skip ??= _coding is null ? null : await DecodeAsync(_coding, limits, cancellationToken);
        if (Skip is null)
        {
            (Prompt, Skip) = PromptReader.Read(_json.Span, format, limits.MaxJsonDepth);
        }

        if (Skip is not null || Prompt is null)
        {
            return;
        }

        var cost = AnalysisCost.Of(_json.Span, Prompt, strips, compresses);
        var bytes = cost.Kept + cost.Working;
        Skip = bytes > AnalysisCost.Most ? Skips.TooLarge : await _lease.GrowAsync(bytes, cancellationToken) ? null : Skips.Busy;
        if (Skip is null)
        {
            Cost = cost;
            Messages = PromptMessages.Of(_json.Span, Prompt);
        }
    }

    /// <summary>Forwards the body with these edits. If it throws, the original is forwarded.</summary>
    public void Apply(IReadOnlyList<TextEdit> edits)
    {
        PromptSplicer.Apply(_json, edits, Prompt!, Messages);
        var encoded = _coding?.Encode(_json.Span);
        if (encoded is not null)
        {
            _request.Body = encoded;
            _received.Dispose();
        }

        _request.ContentLength = encoded?.Length ?? _json.Length;
        _request.Headers.TransferEncoding = default;
    }

    /// <summary>Frees all but the bytes that are yet to be forwarded.</summary>
    public void EndAnalysis()
    {
        if (_json != _received)
        {
            _json.Dispose();
        }

        _lease.Shrink(Cost.Working);
        (Prompt, Messages, _json) = (null, [], _received);
    }

    public void Dispose()
    {
        _request.Body = _original;
        _replay.Dispose();
        _json.Dispose();
    }

    private static string? SkipOf(FillResult result) => Skips.Of(result, Skips.TooLarge);

    private async ValueTask<string?> DecodeAsync(ContentCoding coding, ProxyLimits limits, CancellationToken cancellationToken)
    {
        _json = new ByteBuffer(_lease);
        try
        {
            await using var decoder = coding.Decode(_received);
            return SkipOf(await _json.FillAsync(decoder, expectedLength: null, limits.MaxDecodedBytes, cancellationToken));
        }
        catch (Exception exception) when (ContentCoding.IsDamage(exception))
        {
            return Skips.Undecodable;
        }
    }
}
