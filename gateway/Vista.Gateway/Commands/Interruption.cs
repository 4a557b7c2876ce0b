using System.Runtime.InteropServices;

namespace Vista.Gateway.Commands;

/// <summary>Turns the first Ctrl-C or SIGTERM into a cancellation, for a command that has a half-written file to remove.</summary>
internal sealed class Interruption : IDisposable
{
    private static readonly PosixSignal[] Signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];

    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration[] _registrations;

    public Interruption() => _registrations = Array.ConvertAll(Signals, signal => PosixSignalRegistration.Create(signal, Handle));

    public CancellationToken Token => _source.Token;

    // The source is left to the collector, as a signal can be in its handler at this very moment.
    public void Dispose() => Array.ForEach(_registrations, registration => registration.Dispose());

    private void Handle(PosixSignalContext context)
    {
        context.Cancel = !_source.IsCancellationRequested;
        _source.Cancel();
    }
}
