using Vista;
using Vista.Gateway.Commands;

// Both compiling the scorer and compiling the argument parser take longer than the work itself, so they are done side by side.
if (args is ["score" or "strip" or "compress" or "gap", ..])
{
    new Thread(() => _ = VistaAnalyzer.Default.Score("A warm-up")[0].Percentile) { IsBackground = true }.Start();
}

return await CommandLine.RunAsync(args, SystemTerminal.Open());
