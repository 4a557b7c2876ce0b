using Vista.Text;

namespace Vista.Core.Tests.Text;

public class SecretsTests
{
    [Theory]
    [InlineData("Mail ", "ingrid.o'hara+work@fjord-marine.example", " today")]
    [InlineData("Mail <", "zoë@bücher.example", ">")]
    [InlineData("请发给：", "ingrid@fjord.example", "。谢谢")]
    [InlineData("Use ", "sk-proj-glacierwalrus", " here")]
    [InlineData("Use ", "OPENAI=sk-glacierwalrus", "")]
    [InlineData("Use ", "AKIAIOSFODNNEXAMPLE", "")]
    [InlineData("Use ", "eyJhbGci.eyJzdWIi.SflKxw", "")]
    [InlineData("Commit ", "9fceb02d", " broke it")]
    [InlineData("Use ", "wJalrXUtnFEMIkMDeNgbPxRfiCY", "")]
    [InlineData("Order ", "550e8400-e29b-41d4-a716-446655440000", "")]
    [InlineData("Card ", "4111 1111 1111 1111", " expired")]
    [InlineData("Call ", "+1 (555) 010-4477", " now")]
    [InlineData("Number ", "078-05-1120", ".")]
    [InlineData("Open ", "https://example.com/v1?key=walrus", "")]
    [InlineData("Open ", "postgres://admin:walrus@db/main", "")]
    [InlineData("My password is ", "walrus", ".")]
    [InlineData("{\"api_key\": \"", "walrus", "\"}")]
    [InlineData("accessToken = ", "walrus", "")]
    [InlineData("Bearer ", "walrus9", "")]
    [InlineData("Paid 2026-03-14T10:30:00Z ", "4111 1111 1111 1111", "")]
    [InlineData("On 2026-03-14 ", "555-010-4477", "")]
    [InlineData("At 10:30 ", "5550104477", "")]
    [InlineData("Card ", "4111111111111111", " 2026-03-14")]
    [InlineData("Call ", "555.010.4477", "")]
    [InlineData("Call ", "+1.5550104477", "")]
    [InlineData("Call ", "030.12345678", "")]
    [InlineData("Call ", "06.12.34.56.78", "")]
    [InlineData("Account ", "123456789.0", "")]
    [InlineData("Account ", "4111111111111111.25", "")]
    [InlineData("Client ", "1234567890.1234567890", "")]
    [InlineData("Number ", "1990-03-14-1234", "")]
    [InlineData("Number ", "19900314-1234", "")]
    [InlineData("Number ", "2026-73-45", "")]
    [InlineData("Number ", "123.456.789-09", "")]
    [InlineData("Card ", "4111-1111-2019-2020", "")]
    [InlineData("Card ", "4111.1111.1111.1111", "")]
    [InlineData("Device ", "00:11:22:33:44:55", "")]
    [InlineData("Host ", "192.168.100.200", "")]
    [InlineData("Use ", "2026-03-14T10:30:00Z_9fceb02d77aa", "")]
    [InlineData("Use ", "a8f3.14159265e7b2", "")]
    [InlineData("password: ", "2026-03-14T10:30:00Z", "")]
    [InlineData("Use ", "token=3.14159265", "")]
    public void Secret_IsFoundWholeAndAlone(string before, string secret, string after)
    {
        var text = before + secret + after;
        var masked = Secrets.Mask(text);

        Assert.All(Tokenizer.Split(text), word =>
            Assert.Equal(word.Start >= before.Length && word.End <= before.Length + secret.Length, Secrets.Overlaps(text, word)));
        Assert.Equal((before, after), (masked[..before.Length], masked[(before.Length + secret.Length)..]));
        Assert.DoesNotContain(masked.Substring(before.Length, secret.Length), char.IsLetterOrDigit);
    }

    [Theory]
    [InlineData("The key is patience; list the key findings and reset my password today.")]
    [InlineData("Ship 420 units for $1,200.50 on 2026-03-14 at 10:30, using gpt-4o and utf8Encode.")]
    [InlineData("Internationalization of state-of-the-art skateboards, said @ingrid.")]
    public void OrdinaryText_HasNone(string text)
    {
        Assert.DoesNotContain(Tokenizer.Split(text), word => Secrets.Overlaps(text, word));
        Assert.Same(text, Secrets.Mask(text));
    }

    [Theory]
    [InlineData("2026-03-14T10:30:00Z")]
    [InlineData("2026-03-14T10:30:00.1234567+01:00")]
    [InlineData("2026-03-14T10:30-0500")]
    [InlineData("20260314T103000Z")]
    [InlineData("2026-03-14 10:30:00")]
    [InlineData("2026-03-14 10:30:00,123 INFO")]
    [InlineData("2026-03-14 10:30:00.123456 +0100")]
    [InlineData("2026/03/14 10:30")]
    [InlineData("14.03.2026 10:30")]
    [InlineData("03/14/2026 9:05pm")]
    [InlineData("14-Mar-2026 10:30")]
    [InlineData("March 14 2026 10:30:15")]
    [InlineData("Sat, 14 Mar 2026 10:30:00 GMT")]
    [InlineData("[14/Mar/2026:10:30:00 +0000]")]
    [InlineData("created_at=2026-03-14T10:30:00Z")]
    [InlineData("{\"at\":\"2026-03-14T10:30:00Z\"}")]
    [InlineData("backup-2026-03-14T10-30-00.tar")]
    [InlineData("IMG_20260314_103000.jpg")]
    [InlineData("2026-03-14/2026-03-20")]
    [InlineData("2026-03-14 - 2026-03-20")]
    [InlineData("2026-03-14 2026-03-15")]
    [InlineData("10:30-11:45")]
    [InlineData("00:01:02.345678")]
    [InlineData("1990-2020")]
    [InlineData("3.14159265358979")]
    [InlineData("-0.000012345678")]
    [InlineData("+0.12345678")]
    [InlineData("0.30000000000000004")]
    [InlineData("6.02214076e23")]
    [InlineData("1.2345678901234567E-05")]
    [InlineData("48.8583701, 2.2944813")]
    [InlineData("0.1234 0.5678 0.9012")]
    [InlineData("0.1234-0.5678")]
    [InlineData("loss=0.123456789")]
    [InlineData("12.3456789ms")]
    [InlineData("99.9999999%")]
    [InlineData("$1234567.89")]
    [InlineData("$12,345,678.90")]
    public void DateTimeOrDecimal_IsNoSecret(string figure) => Assert.All([figure, $"It was {figure}.", $"See ({figure}) too"], text =>
    {
        OrdinaryText_HasNone(text);
        Assert.False(Secrets.Overlaps(text, new(0, text.Length)));
    });

    [Theory]
    [InlineData("Call 415 555.0104 now")]
    [InlineData("Call (415) 555.0104 now")]
    [InlineData("10:30:00,078-05-0104")]
    public void LongNumberThatPartlyLooksLikeAFigure_IsMasked(string text) => Assert.DoesNotContain("0104", Secrets.Mask(text));
}
