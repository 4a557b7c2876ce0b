using System.Runtime.CompilerServices;

namespace Vista.Testing;

/// <summary>The providers' SDKs make their own clients, which would send a test's loopback calls to the machine's proxy.</summary>
internal static class NoProxy
{
    [ModuleInitializer]
    public static void Apply() => HttpClient.DefaultProxy = new System.Net.WebProxy();
}
