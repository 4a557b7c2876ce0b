using System.Net.Sockets;
using Microsoft.AspNetCore.Connections;

namespace Vista.Gateway.Hosting;

/// <summary>Words a failed start as one line. Kestrel, YARP and the options each wrap the cause in their own way.</summary>
internal static class StartupFailure
{
    public static VistaException Explain(Exception failure)
    {
        var causes = Causes(failure).ToList();
        return causes.OfType<VistaException>().FirstOrDefault() ?? new VistaException(Describe(causes).ReplaceLineEndings(" "), failure);
    }

    private static string Describe(List<Exception> causes) => causes switch
    {
        [var first, ..] when causes.Exists(cause => cause is AddressInUseException) => $"{first.Message} Choose another port with --urls.",
        [.., SocketException socket] => $"Cannot listen on the address of --urls: {socket.Message}.",
        _ => "Cannot start: "
            + string.Join(' ', causes.Where(cause => cause is not AggregateException).Select(cause => cause.Message).Distinct()),
    };

    private static IEnumerable<Exception> Causes(Exception? exception) =>
        exception is null ? [] : Causes(exception.InnerException).Prepend(exception);
}
