namespace Vista.Gateway.Judging;

/// <summary>Where the judge is. These share the section <c>Vista:Judge</c> with <see cref="JudgeOptions"/>.</summary>
internal sealed class JudgeEndpoint
{
    /// <summary>The environment variable of <see cref="Key"/>.</summary>
    public const string KeyVariable = "Vista__Judge__Key";

    private const string ChatPath = "/chat/completions";

    /// <summary>Gets or sets the base address of an OpenAI-compatible API. The default, none, leaves the judge off.</summary>
    public string? Url { get; set; }

    /// <summary>Gets or sets the model to ask. It must be set when <see cref="Url"/> is.</summary>
    public string? Model { get; set; }

    /// <summary>Gets or sets the judge's own key, which is sent as a bearer token. By default none is sent.</summary>
    public string? Key { get; set; }

    /// <summary>Gives the address to post to, or null without a judge. An error quotes no setting, which may hold a key.</summary>
    /// <exception cref="VistaException">A setting cannot be used.</exception>
    public Uri? Locate()
    {
        if (string.IsNullOrEmpty(Url))
        {
            return null;
        }

        if (!Uri.TryCreate(Url, UriKind.Absolute, out var url) || url is not { Scheme: "http" or "https", UserInfo: "", Fragment: "" })
        {
            throw new VistaException("The judge's address must be an http or https URL with no login, such as http://localhost:11434/v1.");
        }

        if (string.IsNullOrWhiteSpace(Model))
        {
            throw new VistaException("The judge has no model: set Vista:Judge:Model, or --judge-model for vista gap.");
        }

        if (Key.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            throw new VistaException("The judge's key goes in a header, so it must be ASCII with no spaces or line breaks.");
        }

        var path = url.AbsolutePath.TrimEnd('/');
        return new UriBuilder(url) { Path = path.EndsWith(ChatPath, StringComparison.Ordinal) ? path : path + ChatPath }.Uri;
    }
}
