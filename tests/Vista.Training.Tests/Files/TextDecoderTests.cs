using System.Text;
using CsCheck;
using Vista.Training.Files;

namespace Vista.Training.Tests.Files;

public sealed class TextDecoderTests
{
    public static MatrixTheoryData<string, string, bool> Unicode { get; } = new(
        ["Hi", "Don’t refund the café 🙂\r\nover €5.\r", "Не возвращайте заказ", "请不要退款。\n谢谢你的帮助\n", "주문을 환불하지 마세요"],
        ["utf-8", "utf-16", "utf-16BE"],
        [false, true]);

    [Theory]
    [MemberData(nameof(Unicode))]
    public void Unicode_WithOrWithoutAMark_IsReadAsWritten(string text, string name, bool isMarked)
    {
        var encoding = Encoding.GetEncoding(name);

        Assert.Equal(text, TextDecoder.Decode([.. isMarked ? encoding.Preamble : [], .. encoding.GetBytes(text)], "file", Assert.Fail));
    }

    [Theory]
    [InlineData("Don’t refund the café over €5")]
    [InlineData("„Gruß“ für Jürgen")]
    public void Windows1252_IsReadAsWritten(string text) =>
        Assert.Equal(text, TextDecoder.Decode(CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(text), "file", Assert.Fail));

    [Fact]
    public void Utf8WithAStrayByte_KeepsEveryAccentAndWarns()
    {
        List<string> warnings = [];

        Assert.Equal("café à Zoë", TextDecoder.Decode([.. "café à Zo"u8, 0xEB], "file", warnings.Add));
        Assert.StartsWith("file: some bytes are not UTF-8", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(936, "Order 7: 请不要退款")]
    [InlineData(1251, "Не возвращайте заказ")]
    public void AnotherCodePage_GetsAWarning(int codePage, string text)
    {
        List<string> warnings = [];

        TextDecoder.Decode(CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes(text), "file", warnings.Add);

        Assert.Contains("another code page", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\e[31mERROR\e[0m disk full\a\a")]
    [InlineData("page one\fpage two\u001A")]
    public void TextWithAFewControls_IsText(string text) =>
        Assert.Equal(text, TextDecoder.Decode(Encoding.UTF8.GetBytes(text), "file", Assert.Fail));

    [Fact]
    public void RandomBytes_AreRefused() => Gen.Byte.Array[512, 2048].SampleSeeded(AssertBinary, cases: 200);

    [Fact]
    public void FilesOfOtherKinds_AreRefused()
    {
        AssertBinary([0x89, .. "PNG\r\n\u001A\n\0\0\0\rIHDR"u8]);
        AssertBinary(new byte[100]);
        AssertBinary([.. "some text, a \0 and some more text!"u8]);
        AssertBinary([.. "The café in Malmö closes on Friday and employs 24 people.\0\n"u8]);
        AssertBinary(File.ReadAllBytes(typeof(TextDecoder).Assembly.Location));
    }

    private static void AssertBinary(byte[] bytes) =>
        Assert.Equal(
            "file is binary, not text.",
            Assert.Throws<VistaException>(() => TextDecoder.Decode(bytes, "file", Assert.Fail)).Message);
}
