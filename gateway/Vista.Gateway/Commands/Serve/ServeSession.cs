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

        await using var gateway = await GatewayHost.StartAsync(arguments);
        Banner.Write(terminal, gateway);
        if (gateway.IsDemo)
        {
            await SampleReport.RunAsync(terminal, gateway, stop.Token);
        }
        else
        {
            _ = Task.Run(() => WarmUp(gateway.Services.GetRequiredService<VistaAnalyzer>()), CancellationToken.None);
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

    /// <summary>Loads and compiles the analysis, so that the first caller does not wait for it.</summary>
    private static void WarmUp(VistaAnalyzer analyzer) =>
        analyzer.CheckSummary(analyzer.Score("The ferry carried 40 cars to the island on Monday.").Text, "It carried 80 cars.");
}
