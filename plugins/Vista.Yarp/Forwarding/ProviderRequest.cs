using Vista.Yarp.Calls;
using Vista.Yarp.Settings;

namespace Vista.Yarp.Forwarding;

/// <summary>The feature by which the middleware tells the forwarder that a request is in Vista's scope.</summary>
internal sealed class ProviderRequest(RouteSettings settings)
{
    public RouteSettings Settings { get; } = settings;

    public bool IsBypassed { get; init; }

    /// <summary>Gets the generation that is being observed, if the request is one.</summary>
    public ObservedCall? Call { get; init; }

    /// <summary>Gets or sets whether the provider's answer has been relayed to its end.</summary>
    public bool IsAnswered { get; set; }
}
