using System.Globalization;
using StackExchange.Redis;

namespace Vista.Gateway.Store;

/// <summary>Reads <c>Store:Redis</c>: a <c>redis://</c> or <c>rediss://</c> URL, or a StackExchange.Redis connection string.</summary>
internal static class RedisAddress
{
    public static ConfigurationOptions Parse(string text)
    {
        // The cause is left out, because it can quote the password.
        var options = TryParse(text)
            ?? throw new VistaException("The setting Store:Redis must be like localhost:6379 or redis://user:password@host:6379/0.");
        options.AbortOnConnectFail = false;
        options.BacklogPolicy = BacklogPolicy.FailFast;
        options.ReconnectRetryPolicy = new LinearRetry(1000);
        options.ClientName ??= "vista";
        return options;
    }

    private static ConfigurationOptions? TryParse(string text)
    {
        try
        {
            var isUrl = text.Split(',')[0].Contains("://", StringComparison.Ordinal);
            var options = isUrl ? FromUrl(new Uri(text)) : ConfigurationOptions.Parse(text);
            return options?.EndPoints.Count > 0 ? options : null;
        }
        catch (Exception exception) when (exception is ArgumentException or FormatException or OverflowException)
        {
            return null;
        }
    }

    private static ConfigurationOptions? FromUrl(Uri url)
    {
        var login = url.UserInfo.Split(':', 2).Select(part => part.Length == 0 ? null : Uri.UnescapeDataString(part)).ToArray();
        return url.Scheme is not ("redis" or "rediss") ? null : new ConfigurationOptions
        {
            EndPoints = { { url.DnsSafeHost, url.IsDefaultPort ? 6379 : url.Port } },
            Ssl = url.Scheme == "rediss",
            User = login.Length == 2 ? login[0] : null,
            Password = login[^1],
            DefaultDatabase = url.AbsolutePath.Length > 1 ? int.Parse(url.AbsolutePath[1..], CultureInfo.InvariantCulture) : null,
        };
    }
}
