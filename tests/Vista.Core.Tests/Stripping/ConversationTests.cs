using Vista.Exchanges;
using Vista.Text;

namespace Vista.Core.Tests.Stripping;

public sealed class ConversationTests
{
    private const string Plain = "Describe the glacier.";
    private const string Stripped = "Describe glacier.";

    [Fact]
    public void AssistantAndToolTurns_StayAndSetNoTask() => Assert.Equal(
        [Stripped, "Translate?", Plain, Stripped],
        Forward(new(MessageRole.System, Plain), new(MessageRole.Assistant, "Translate?"), new(MessageRole.Tool, Plain), User(Plain)));

    [Theory]
    [InlineData(MessageRole.System)]
    [InlineData(MessageRole.User)]
    public void WordingTask_HoldsForLaterTurnsOnly(MessageRole role) => Assert.Equal(
        [Stripped, "Proofread the notes.", "Ready.", Plain],
        Forward(User(Plain), new(role, "Proofread the notes."), new(MessageRole.Assistant, "Ready."), User(Plain)));

    [Fact]
    public void WordingTaskInOnePart_HoldsForAllParts() => Assert.Equal([Plain, "Translate it."], Forward(User(Plain, "Translate it.")));

    [Fact]
    public void SpanOpenedInOnePart_GoesOnInTheNext() =>
        Assert.Equal([Stripped, "", "```", Plain, "```", Stripped], Forward(User(Plain, "", "```", Plain, "```", Plain)));

    [Fact]
    public void SpanLeftOpen_EndsWithItsMessage() => Assert.Equal(["```", Stripped], Forward(User("```"), User(Plain)));

    [Fact]
    public void PartsOfListedWordsOnly_AreNotEmptied() => Assert.Equal(["the", "please", "a"], Forward(User("the", "please", "a")));

    /// <summary>Gives every part of every message as the model would get it.</summary>
    internal static string[] Forward(params PromptMessage[] messages) =>
    [
        .. messages.Zip(Strip.Default.Strip(messages, StripLevel.Aggressive)).SelectMany(
            each => each.First.Parts.Select((part, i) => each.Second.Parts.Count == 0 ? part : part.Without(each.Second.Parts[i]))),
    ];

    private static PromptMessage User(params string[] parts) => new(MessageRole.User, parts);
}
