namespace Vista;

/// <summary>
/// What Vista does in a YARP host. These bind from the <c>Vista</c> section. A route overrides them
/// in <c>Vista:Routes:{routeId}</c>, or with metadata keys such as <c>Vista.Strip</c>.
/// </summary>
public sealed class VistaProxyOptions : VistaOptions
{
    /// <summary>Gets or sets which requests Vista takes charge of. The default is <see cref="ProxyScope.Generations"/>.</summary>
    public ProxyScope Scope { get; set; }

    /// <summary>Gets or sets what <c>x-vista-relevance</c> shows. The default is <see cref="RelevanceHeaderMode.Words"/>.</summary>
    public RelevanceHeaderMode RelevanceHeader { get; set; }

    /// <summary>Gets or sets whether the provider gets <c>x-vista-relevance</c> too. The default is false.</summary>
    public bool SendRelevanceUpstream { get; set; }

    /// <summary>Gets or sets whether callers may send the <c>x-vista-*</c> control headers, or get 400. The default is true.</summary>
    public bool AllowOverrides { get; set; } = true;

    /// <summary>
    /// Gets or sets how long a provider may stay silent, from a millisecond to a day. The default is ten minutes.
    /// A cluster's own <c>HttpRequest:ActivityTimeout</c> wins.
    /// </summary>
    public TimeSpan Timeout { get; set; } = TimeSpan.FromMinutes(10);

    /// <summary>Gets the bounds on sizes and memory.</summary>
    public ProxyLimits Limits { get; private set; } = new();

    /// <summary>Gets or sets whether the text of answers that will not be checked is collected too, for the gateway's store.</summary>
    internal bool CollectsAnswers { get; set; }

    /// <inheritdoc/>
    public override VistaOptions Clone()
    {
        var copy = (VistaProxyOptions)base.Clone();
        copy.Limits = Limits.Clone();
        return copy;
    }
}
