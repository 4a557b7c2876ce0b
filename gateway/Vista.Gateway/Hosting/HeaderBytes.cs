using System.Text;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Vista.Gateway.Hosting;

/// <summary>Lets through the long and the non-ASCII headers that .NET would refuse. Latin-1 on both sides keeps every byte.</summary>
internal static class HeaderBytes
{
    private const int MostRequestBytes = 128 * 1024;

    public static void Keep(KestrelServerOptions server)
    {
        var limits = server.Limits;
        limits.MaxRequestLineSize = limits.MaxRequestHeadersTotalSize = limits.Http2.MaxRequestHeaderFieldSize = MostRequestBytes;
        server.RequestHeaderEncodingSelector = _ => Encoding.Latin1;
        server.ResponseHeaderEncodingSelector = _ => Encoding.Latin1;
    }

    public static void Keep(SocketsHttpHandler client)
    {
        client.RequestHeaderEncodingSelector = (_, _) => Encoding.Latin1;
        client.ResponseHeaderEncodingSelector = (_, _) => Encoding.Latin1;
    }
}
