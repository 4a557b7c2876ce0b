using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;
using Vista.Yarp.Calls;
using Vista.Yarp.Memory;

namespace Vista.Yarp.Forwarding;

/// <summary>The provider's answer as YARP reads it to relay it. The call sees each chunk on its way.</summary>
/// <param name="source">What the provider has yet to send.</param>
/// <param name="held">The start of the answer, if that was held.</param>
/// <param name="streamed">A streamed response, whose headers must not wait for its first chunk.</param>
/// <param name="call">The call that observes the answer.</param>
/// <param name="length">The length of a plain answer. Its exchange ends before the caller has the last byte, and can ask for it.</param>
internal sealed class RelayStream(Stream source, ByteBuffer? held, HttpResponse? streamed, ObservedCall? call, long? length)
    : ReadOnlyStream
{
    private static readonly TimeSpan SendingTime = TimeSpan.FromMilliseconds(100);

    private readonly Stream _answer = held is null ? source : new ReplayStream(held, source);
    private bool _hasFlushed;
    private long _relayed;

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        if (streamed is not null && !_hasFlushed)
        {
            _hasFlushed = true;
            await streamed.Body.FlushAsync(cancellationToken);
        }

        int count;
        try
        {
            count = await _answer.ReadAsync(buffer, cancellationToken);
        }
        catch (IOException) when (streamed is not null)
        {
            // YARP now aborts the caller, and Kestrel drops what it has yet to send: the last events, which may say what went wrong.
            await Task.Delay(SendingTime, CancellationToken.None);
            throw;
        }

        if (count > 0)
        {
            call?.Observe(buffer.Span[..count]);
            if ((_relayed += count) == length)
            {
                call?.Complete();
            }
        }

        return count;
    }

    protected override void Dispose(bool disposing)
    {
        _answer.Dispose();
        source.Dispose();
        base.Dispose(disposing);
    }
}
