using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Vista.Gateway.Tests;

/// <summary>A certificate authority that no system trusts, and a server's certificate that it signed, as PEM files.</summary>
internal sealed class PrivateAuthority : IDisposable
{
    private readonly ScratchFolder _folder = new();

    /// <param name="host">The one name or IP address that the server's certificate is for.</param>
    /// <param name="isExpired">Whether that certificate ran out yesterday.</param>
    public PrivateAuthority(string host = "127.0.0.1", bool isExpired = false)
    {
        var now = DateTimeOffset.UtcNow;
        using ECDsa ownKey = ECDsa.Create(ECCurve.NamedCurves.nistP256), serverKey = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var own = new CertificateRequest("CN=Authority of the tests", ownKey, HashAlgorithmName.SHA256);
        own.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        using var authority = own.CreateSelfSigned(now.AddDays(-3), now.AddDays(3));

        var names = new SubjectAlternativeNameBuilder();
        if (IPAddress.TryParse(host, out var address))
        {
            names.AddIpAddress(address);
        }
        else
        {
            names.AddDnsName(host);
        }

        var request = new CertificateRequest($"CN={host}", serverKey, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(names.Build());
        using var server = request.Create(authority, now.AddDays(-2), now.AddDays(isExpired ? -1 : 1), [1]);
        File.WriteAllText(AuthorityFile, authority.ExportCertificatePem());
        File.WriteAllText(CertificateFile, server.ExportCertificatePem());
        File.WriteAllText(KeyFile, serverKey.ExportPkcs8PrivateKeyPem());
    }

    public string AuthorityFile => _folder["authority.pem"];

    public string CertificateFile => _folder["server.pem"];

    public string KeyFile => _folder["server.key"];

    /// <summary>Gives the variable that makes a process trust the authority. The test skips where .NET does not read it.</summary>
    public (string Name, string Value) Trust()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux reads SSL_CERT_FILE.");
        return ("SSL_CERT_FILE", AuthorityFile);
    }

    public X509Certificate2 LoadCertificate() => X509Certificate2.CreateFromPemFile(CertificateFile, KeyFile);

    public void Dispose() => _folder.Dispose();
}
