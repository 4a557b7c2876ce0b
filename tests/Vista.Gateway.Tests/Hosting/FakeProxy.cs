using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Vista.Gateway.Tests.Hosting;

/// <summary>An HTTP proxy that wants a login, and passes every call to one server on this machine, whatever host it names.</summary>
internal sealed class FakeProxy : IDisposable
{
    public const string Login = "me:hunter2%40home";

    private static readonly string Authorization = $"Proxy-Authorization: Basic {Convert.ToBase64String("me:hunter2@home"u8)}";

    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);

    public FakeProxy(FakeServer server)
    {
        _listener.Start();
        _ = AcceptAsync(new Uri(server.Address).Port);
    }

    /// <summary>Gets the first line of each request that had the login, without its version.</summary>
    public ConcurrentQueue<string> Accepted { get; } = new();

    public string Address(string login = Login) => $"http://{login}@{_listener.LocalEndpoint}";

    public void Dispose() => _listener.Dispose();

    private async Task AcceptAsync(int serverPort)
    {
        while (true)
        {
            _ = ServeAsync(await _listener.AcceptSocketAsync(), serverPort);
        }
    }

    private async Task ServeAsync(Socket socket, int serverPort)
    {
        await using var caller = new NetworkStream(socket, ownsSocket: true);
        var (head, next) = ("", new byte[1]);
        while (!head.EndsWith("\r\n\r\n", StringComparison.Ordinal))
        {
            await caller.ReadExactlyAsync(next);
            head += (char)next[0];
        }

        if (!head.Contains(Authorization, StringComparison.Ordinal))
        {
            await caller.WriteAsync(Encoding.ASCII.GetBytes(
                "HTTP/1.1 407 Log in\r\nProxy-Authenticate: Basic realm=\"tests\"\r\nContent-Length: 0\r\nConnection: close\r\n\r\n"));
            await caller.CopyToAsync(Stream.Null);
            return;
        }

        Accepted.Enqueue(head[..head.IndexOf(" HTTP/", StringComparison.Ordinal)]);
        using var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, serverPort);
        var server = client.GetStream();
        await (head.StartsWith("CONNECT", StringComparison.Ordinal)
            ? caller.WriteAsync("HTTP/1.1 200 OK\r\n\r\n"u8.ToArray())
            : server.WriteAsync(Encoding.ASCII.GetBytes(head)));
        await Task.WhenAny(caller.CopyToAsync(server), server.CopyToAsync(caller));
    }
}
