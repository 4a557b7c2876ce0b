using Vista.Languages;

namespace Vista.Core.Tests.Text;

public sealed class PatternTests
{
    [Theory]
    [InlineData("a red fox", 2, 3)]
    [InlineData("a fox, red", 2, 3)]
    [InlineData("a foxglove", 2, 8)]
    public void PatternInParts_FindsTheFirstMatch_ByItsEarliestWay(string text, int start, int length)
    {
        var tooLongToShare = new string('z', 2000);
        var pattern = new Pattern(["foxglove", tooLongToShare, "red", tooLongToShare, "fox", "red fox"]);
        var whole = pattern.Find(text);

        pattern.Compile();

        Assert.All([whole, pattern.Find(text)], match => Assert.Equal(new TextSpan(start, length), match));
    }
}
