using System.Text;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Vista.Gateway.Hosting;

/// <summary>Lets header values beyond ASCII through, which .NET would refuse. Latin-1 on both sides keeps every byte.</summary>
internal static class HeaderBytes
{
    public static void Keep(KestrelServerOptions server)
    {
        server.RequestHeaderEncodingSelector = _ => Encoding.Latin1;
        server.ResponseHeaderEncodingSelector = _ => Encoding.Latin1;
    }

    public static void Keep(SocketsHttpHandler client)
    {
        client.RequestHeaderEncodingSelector = (_, _) => Encoding.Latin1;
        client.ResponseHeaderEncodingSelector = (_, _) => Encoding.Latin1;
    }
}
