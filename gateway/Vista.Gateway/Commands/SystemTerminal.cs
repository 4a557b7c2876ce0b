using System.Runtime.InteropServices;
using System.Text;

namespace Vista.Gateway.Commands;

/// <summary>Connects a <see cref="Terminal"/> to the process's own streams.</summary>
internal static class SystemTerminal
{
    private const int StandardOutput = 1;
    private const short Writable = 0x4;
    private const short BrokenOrHungUp = 0x8 | 0x10;

    public static Terminal Open()
    {
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
        {
            Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        }

        // When .NET knows the terminal, it switches the keypad to application mode with an escape code, NO_COLOR or not.
        var term = Environment.GetEnvironmentVariable("TERM");
        Environment.SetEnvironmentVariable("TERM", null);
        return new Terminal(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            IsInputInteractive = !Console.IsInputRedirected,
            IsOutputInteractive = !Console.IsOutputRedirected,
            IsErrorInteractive = !Console.IsErrorRedirected,
            Width = () => !Console.IsOutputRedirected && Console.WindowWidth > 0 ? Console.WindowWidth : 100,
            IsOutputClosed = IsOutputClosed,
            Variable = name => name == "TERM" ? term : Environment.GetEnvironmentVariable(name),
        };
    }

    // .NET drops writes to a closed pipe in silence, so an endless input would be read for ever. Windows has no such probe.
    private static bool IsOutputClosed()
    {
        var request = new PollRequest { Descriptor = StandardOutput, Wanted = Writable, Found = 0 };
        return !OperatingSystem.IsWindows() && Poll(ref request, 1, 0) > 0 && (request.Found & BrokenOrHungUp) != 0;
    }

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nuint count, int timeout);

    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Wanted;
        public short Found;
    }
}
