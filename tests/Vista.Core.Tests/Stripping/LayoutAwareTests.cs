using System.Text.RegularExpressions;
using Vista.Exchanges;

namespace Vista.Core.Tests.Stripping;

public sealed partial class LayoutAwareTests
{
    private const string Page = "The harbour was the centre of the town, and the fishermen had a saying for every kind of weather.";

    public static TheoryData<string> Cases() =>
    [
        .. File.ReadLines(Repository.PathOf("tests/Vista.Core.Tests/Stripping/revision-2-cases.txt")).Skip(2)
            .Where(line => line is not ("" or ['=', '=', ' ', ..])),
    ];

    [Theory]
    [MemberData(nameof(Cases))]
    public void ModelLabelledCase_KeepsWhatIsMarked_OrElseShrinks(string line)
    {
        var marked = line.Replace('↵', '\n');
        var (text, keep) = (Marked().Replace(marked, "$1"), Marked().Matches(marked).Select(match => match.Groups[1].Value).ToList());

        Assert.All(Strip.Levels.Select(level => Strip.Default.Strip(text, level).Text), stripped =>
        {
            Assert.All(keep, each => Assert.Contains(each, stripped, StringComparison.Ordinal));
            Assert.True(keep.Count > 0 || stripped.Length < text.Length);
        });
    }

    [Theory]
    [InlineData("Where did they fish?", StripLevel.Safe, true)]
    [InlineData("Where did they fish?", StripLevel.Balanced, false)]
    [InlineData("Summarize this.", StripLevel.Safe, true)]
    [InlineData("Summarize this.", StripLevel.Balanced, false)]
    [InlineData("Write a sequel to this.", StripLevel.Aggressive, true)]
    [InlineData("Where did they fish? Give a quote.", StripLevel.Aggressive, true)]
    public void Material_IsStrippedOnlyAboveSafe_AndOnlyForItsSense(string ask, StripLevel level, bool stays) =>
        Assert.Equal(stays, Strip.Default.Strip($"{ask}\n\n{Page}", level).Text.EndsWith(Page, StringComparison.Ordinal));

    [Fact]
    public void MaterialInAPartBeforeItsQuestion_Stays() =>
        Assert.Equal(Page, ConversationTests.Forward(new PromptMessage(MessageRole.User, Page, "Where did they fish?"))[0]);

    [Fact]
    public void AppendedContext_FollowsTheQuestionBeforeIt()
    {
        static string After(string ask) =>
            ConversationTests.Forward(new(MessageRole.User, ask), new(MessageRole.User, $"Context:\n{Page}"))[1];

        Assert.DoesNotContain(Page, After("Where did they fish?"), StringComparison.Ordinal);
        Assert.Contains(Page, After("Write a poem."), StringComparison.Ordinal);
    }

    [Fact]
    public void WordingCueInAPassage_SetsNoTask() =>
        Assert.Null(Strip.Hardest("<doc>The translation came out in May.</doc>\n\nWho is the author?").Skipped);

    [Theory]
    [InlineData("Translate this and never repeat yourself.")]
    [InlineData("Do not paraphrase the witness.")]
    public void NegationThatLeavesATask_StillSetsIt(string text) => Assert.Equal("wording-task", Strip.Hardest(text).Skipped);

    [GeneratedRegex("⟦([^⟧]*)⟧")]
    private static partial Regex Marked();
}
