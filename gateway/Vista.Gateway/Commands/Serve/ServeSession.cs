using System.Runtime.InteropServices;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Commands.Serve;

/// <summary>Runs a gateway until it is told to stop. The first signal lets running calls finish, and a second cuts them.</summary>
internal static class ServeSession
{
    public static async Task<int> RunAsync(GatewayArguments arguments, Terminal terminal, CancellationToken cancellationToken)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        using var stopNow = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal);

        var warming = WarmUp.StartAsync(arguments.IsDemo);
        await using var gateway = await GatewayHost.StartAsync(arguments);
        ProxyNotice.Write(terminal, gateway);
        Banner.Write(terminal, gateway);
        if (gateway.IsDemo)
        {
            await warming;
            await SampleReport.RunAsync(terminal, gateway, stop.Token);
        }

        await Task.Delay(Timeout.Infinite, stop.Token)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ForceYielding);
        var stopping = gateway.StopAsync(stopNow.Token);
        if (await Task.WhenAny(stopping, Task.Delay(TimeSpan.FromSeconds(1), CancellationToken.None)) != stopping)
        {
            terminal.Error.WriteLine("Waiting for running calls to finish. Press Ctrl-C again to cut them.");
        }

        await stopping;
        return ExitCode.Done;

        void OnSignal(PosixSignalContext signal)
        {
            signal.Cancel = true;
            (stop.IsCancellationRequested ? stopNow : stop).Cancel();
        }
    }
}
