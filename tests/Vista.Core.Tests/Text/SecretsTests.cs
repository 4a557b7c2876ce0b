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
}
