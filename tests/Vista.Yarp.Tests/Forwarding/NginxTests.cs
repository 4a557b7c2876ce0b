using System.Diagnostics;
using System.Net.Sockets;

namespace Vista.Yarp.Tests.Forwarding;

public sealed class NginxTests
{
    [Fact]
    public async Task DefaultSettings_PassTheLargestHeadersAndStreams()
    {
        var program = OutsideProgram.Require("nginx");
        Assert.SkipWhen(OperatingSystem.IsWindows(), "nginx listens on a Unix socket here.");
        await using var proxy = await TestProxy.StartAsync("Vista:TopWords=64", "Vista:Gap=always");
        using var folder = new ScratchFolder();
        using var nginx = Start(program, folder, proxy.Address);
        try
        {
            await Until(() => File.Exists(folder["nginx.pid"]) || nginx.HasExited);
            using var client = Connect(folder["nginx.sock"]);
            var words = string.Join(' ', Samples.LongWords);

            var plain = await client.PostAsync(Samples.ChatPath, new StringContent(Samples.Chat(words)), Cancel);
            var streamed = await StreamingTests.AssertNothingIsHeldAsync(proxy.Provider, () => client.SendAsync(
                new(HttpMethod.Post, Samples.ChatPath) { Content = new StringContent(Samples.Chat(words, stream: true)) },
                HttpCompletionOption.ResponseHeadersRead,
                Cancel));

            Assert.Equal(Samples.OpenAIChat.Plain, await plain.TextAsync());
            Assert.All([plain, streamed], response => Assert.True(response.Header("x-vista-relevance")!.Length > 500));
        }
        finally
        {
            nginx.Kill(entireProcessTree: true);
        }
    }

    // Only places on the disk differ from nginx's defaults.
    private static Process Start(string program, ScratchFolder folder, string upstream)
    {
        string[] kinds = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
        File.WriteAllText(folder["nginx.conf"], $$"""
            daemon off; master_process off; pid "{{folder["nginx.pid"]}}";
            events {}
            http {
              access_log off;
              {{string.Concat(kinds.Select(kind => $"{kind}_temp_path \"{folder[kind]}\";"))}}
              server { listen "unix:{{folder["nginx.sock"]}}"; location / { proxy_pass {{upstream}}; } }
            }
            """);
        return Process.Start(program, ["-e", "stderr", "-p", folder.Root, "-c", folder["nginx.conf"]]);
    }

    private static HttpClient Connect(string path) => new(new SocketsHttpHandler
    {
        UseProxy = false,
        ConnectCallback = async (_, cancellationToken) =>
        {
            var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
            await socket.ConnectAsync(new UnixDomainSocketEndPoint(path), cancellationToken);
            return new NetworkStream(socket, ownsSocket: true);
        },
    })
    { BaseAddress = new Uri("http://localhost"), Timeout = Limit };
}
