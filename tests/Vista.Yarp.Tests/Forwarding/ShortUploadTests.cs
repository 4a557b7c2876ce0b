using System.Collections.Concurrent;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;

namespace Vista.Yarp.Tests.Forwarding;

public sealed class ShortUploadTests
{
    [Fact]
    public async Task ShortRequest_LeavesInOneWrite_WithItsContentHeaders()
    {
        ConcurrentQueue<string> writes = [];
        await using var proxy = await TestProxy.StartAsync(builder => builder.ConfigureHttpClient((_, handler) =>
            handler.ConnectCallback = async (context, cancellationToken) =>
            {
                var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
                await socket.ConnectAsync(context.DnsEndPoint, cancellationToken);
                return new RecordingStream(socket, writes);
            }));

        await proxy.ChatAsync(Samples.Question, "Content-Type: application/JSON;charset=utf-8", "Content-Language: en,nb");

        var sent = Assert.Single(writes);
        Assert.EndsWith($"\r\n\r\n{Samples.Chat(Samples.Question)}", sent);
        Assert.Contains("\r\nContent-Type: application/JSON;charset=utf-8\r\n", sent);
        Assert.Contains("\r\nContent-Language: en,nb\r\n", sent);
        Assert.DoesNotContain("Transfer-Encoding", sent);
    }

    private sealed class RecordingStream(Socket socket, ConcurrentQueue<string> writes) : NetworkStream(socket, ownsSocket: true)
    {
        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            writes.Enqueue(Encoding.UTF8.GetString(buffer.Span));
            return base.WriteAsync(buffer, cancellationToken);
        }
    }
}
