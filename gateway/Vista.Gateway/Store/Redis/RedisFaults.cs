using System.Net.Security;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using StackExchange.Redis;

namespace Vista.Gateway.Store;

/// <summary>Names why Redis failed. The words are fixed, since the client's own messages can quote the connection's settings.</summary>
internal static class RedisFaults
{
    public const string ClusterDatabase = "It is a cluster, which has only database 0: take the database's number out of Store:Redis.";

    private const string Unreachable = "It cannot be reached: check that it is up, its address, and whether it wants TLS (rediss://).";
    private const string Login = "It refused the user name or password.";

    // The innermost cause decides: the client reports a certificate that it refused as a failure to log in.
    public static string Explain(Exception exception) => Find(exception) ?? Unreachable;

    /// <summary>Gives null for a certificate that is valid.</summary>
    public static string? Explain(SslPolicyErrors errors, X509Chain? chain) => errors switch
    {
        SslPolicyErrors.None => null,
        _ when errors.HasFlag(SslPolicyErrors.RemoteCertificateNameMismatch) => "Its TLS certificate is for another host name.",
        _ when chain?.ChainStatus.Any(each => each.Status.HasFlag(X509ChainStatusFlags.NotTimeValid)) == true =>
            "Its TLS certificate has expired, or is not valid yet.",
        _ => "Its TLS certificate is not trusted: name the authority that signed it in SSL_CERT_FILE.",
    };

    private static string? Find(Exception? exception) => exception is null ? null : Find(exception.InnerException) ?? exception switch
    {
        StoreUnavailableException known => known.Cause,
        AuthenticationException => "The TLS handshake failed.",
        RedisConnectionException { FailureType: ConnectionFailureType.AuthenticationFailure, InnerException: not IOException } => Login,
        RedisCommandException when Says(exception, "database") => "It has no database with the number in Store:Redis.",
        RedisServerException => ExplainReply(exception),
        RedisTimeoutException => "It did not answer in time.",
        _ => null,
    };

    private static string ExplainReply(Exception reply) => reply switch
    {
        _ when Says(reply, "NOAUTH") || Says(reply, "WRONGPASS") => Login,
        _ when Says(reply, "NOPERM") || Says(reply, "user executing the script") =>
            "Its user must be allowed to run scripts, and to read and write the keys {vista:v1}:*.",
        _ when Says(reply, "OOM ") => "It is out of memory.",
        _ when Says(reply, "READONLY") => "It is a read-only replica.",
        _ when Says(reply, "CLUSTERDOWN") => "Its cluster is down.",
        _ when Says(reply, "MISCONF") => "It refuses writes, because it cannot save to its disk.",
        _ => "It answered with an error.",
    };

    private static bool Says(Exception exception, string words) => exception.Message.Contains(words, StringComparison.Ordinal);
}
