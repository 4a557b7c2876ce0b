using Microsoft.AspNetCore.DataProtection;

namespace Vista.Gateway.Hosting;

/// <summary>The keys with which YARP's <c>Cookie</c> and <c>CustomHeader</c> affinity policies encrypt.</summary>
internal static class AffinityKeys
{
    /// <summary>Makes a key when one is first needed. Otherwise every gateway writes one to its user's profile as it starts.</summary>
    public static void DeferAffinityKeys(this IServiceCollection services) => services
        .Where(service => service.ServiceType == typeof(IHostedService))
        .Where(service => service.ImplementationType?.Assembly == typeof(DataProtectionOptions).Assembly)
        .ToList()
        .ForEach(service => services.Remove(service));
}
