using StackExchange.Redis;

namespace Vista.Gateway.Tests.Store;

/// <summary>A real <c>redis-server</c> that keeps nothing on disk, and can be stopped and started on one port.</summary>
internal sealed class RedisServer : IDisposable
{
    private readonly string _program = OutsideProgram.Require("redis-server", "valkey-server");
    private readonly int _port = Loopback.FreePort();
    private ChildProcess? _process;

    public int Port => _port;

    public string Url => $"redis://:p%40ss@127.0.0.1:{_port}/2";

    public Task StartAsync(params string[] options)
    {
        _process = new ChildProcess(
            _program, ["--bind", "127.0.0.1", "--port", $"{_port}", "--requirepass", "p@ss", "--save", "", .. options]);
        return _process.WaitForAsync("Ready to accept connections");
    }

    public Task<ConnectionMultiplexer> ConnectAsync(int database = 2) => ConnectionMultiplexer.ConnectAsync(
        $"127.0.0.1:{_port},password=p@ss,defaultDatabase={database},allowAdmin=true,connectTimeout=60000,syncTimeout=60000");

    public void Signal(string name) => _process!.Signal(name);

    public void Stop()
    {
        _process?.Dispose();
        _process = null;
    }

    public void Dispose() => Stop();
}
