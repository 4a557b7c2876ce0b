using Vista.Exchanges;

namespace Vista.Core.Tests.Gaps;

public sealed class SummaryRequestTests
{
    private const string Text =
        "The council will close the Eastfield library on 3 May to repair its roof. Readers can borrow books at the town hall until the "
        + "work ends in autumn. The repairs cost 80,000 pounds, and a grant covers half of that.";

    private const string Reply =
        "Libraries often close for repairs, and councils usually arrange another place where readers can borrow and return their books.";

    [Theory]
    [InlineData("Summarize this:\n\n@")]
    [InlineData("summarise the following article in two sentences: @")]
    [InlineData("Summarize: @")]
    [InlineData("Summarize\n@")]
    [InlineData("summarize this @")]
    [InlineData("Please sum this up for me. @")]
    [InlineData("Hi! Could you briefly recap the notes below?\n@")]
    [InlineData("Give me the key points of this email:\n@\n\nThanks!")]
    [InlineData("What's the gist of this?\n@")]
    [InlineData("What are the main takeaways from this text? @")]
    [InlineData("I need a short, neutral overview of the following.\n\n@")]
    [InlineData("Condense this into one line: \"@\"")]
    [InlineData("Boil this down to 20 words:\n```text\n@\n```")]
    [InlineData("Read the text below and write a one-paragraph summary.\n<article>\n@\n</article>")]
    [InlineData("Explain this in a nutshell: @")]
    [InlineData("Based on the passage give me a summary describing the repairs\n\n@")]
    [InlineData("tl;dr: @")]
    [InlineData("TLDR please\n@")]
    [InlineData("Summarize the library closure. Keep it under 30 words.\n\nText:\n@\n\nSummary:")]
    [InlineData("You are a careful editor. Your task is to summarize the document. Use bullet points.\n---\n@\n---")]
    [InlineData("@\n\nSummarize the above.")]
    [InlineData("@ Can you summarize that in 10 words? Do not use jargon.")]
    [InlineData("Here is an article:\n@\nIn one sentence, summarize it.")]
    [InlineData("@\n\nTL;DR")]
    [InlineData("@\nSummary:")]
    [InlineData("@\nkey points?")]
    [InlineData("Write a concise summary of the following:\n\n\"@\"\n\nCONCISE SUMMARY:")]
    [InlineData("Can you shorten this to two sentences?\n@")]
    [InlineData("What's this article about?\n@")]
    [InlineData("Give me the bottom line on this: @")]
    [InlineData("Break this down into key points:\n@")]
    [InlineData("I was wondering if you could summerize this. @")]
    [InlineData("My boss sent me this, can you summarize it?\n@")]
    [InlineData("One-sentence summary:\n@")]
    [InlineData("### Instruction:\nSummarize the text.\n\n### Input:\n@\n\n### Response:")]
    [InlineData("<task>Summarize the document</task>\n<document>@</document>")]
    public void RequestBesideItsText_GivesTheTextAlone(string prompt) =>
        Assert.Equal(Text, Find(User(prompt.Replace("@", Text, StringComparison.Ordinal))));

    [Theory]
    [InlineData("The summary table is broken. @")]
    [InlineData("Fix the summary table in this report: @")]
    [InlineData("Write a function to summarize a data frame by month. @")]
    [InlineData("How do I summarize data in a pivot table? @")]
    [InlineData("Don't summarize this, translate it: @")]
    [InlineData("Translate into French:\n\nExecutive summary\n@ In summary, the roof leaks.")]
    [InlineData("Summary: @ When does the library close?")]
    [InlineData("TL;DR: @ What should I do?")]
    [InlineData("@ To summarize, the roof leaks. Is that expensive?")]
    [InlineData("Sum up the numbers in this text: @")]
    [InlineData("Is this summary accurate? @")]
    [InlineData("summarize() throws on this input: @")]
    [InlineData("Create an abstract class for this: @")]
    [InlineData("Give me summary statistics for this: @")]
    [InlineData("Rate the following summary from 1 to 5: @")]
    [InlineData("What is a summary judgment? @")]
    [InlineData("Shorten this URL for me: @")]
    [InlineData("What's this error about? @")]
    [InlineData("Is it possible to summarize data in a spreadsheet? @")]
    [InlineData("What is the essence of Buddhism? @")]
    public void MereMention_IsNoRequest(string prompt) => Assert.Null(Find(User(prompt.Replace("@", Text, StringComparison.Ordinal))));

    [Theory]
    [InlineData("Summarize Hamlet")]
    [InlineData("Summarize this.")]
    [InlineData("Write a poem about a lighthouse and its keeper in winter. Then give a summary.")]
    [InlineData("Summarize https://example.com/a/long/path/to/the/page/of/the/day")]
    [InlineData("Give me an overview of the French Revolution. I have an exam on Monday and have not read a single page yet.")]
    public void RequestWithoutText_HasNoSource(string prompt) =>
        Assert.Equal("", Find(Developer("You are a helpful assistant."), User(prompt)));

    [Fact]
    public void TextThatWasNotSent_IsNotReplacedByAnother()
    {
        Assert.Equal("", Find(Developer($"{Reply} {Reply} {Reply}"), User("Summarize this.")));
        Assert.Equal("", Find(User("Any news?"), Assistant(Text), User("Summarize the attached report.")));
    }

    [Fact]
    public void NamedSubject_IsNotLookedForInAnUnrelatedTurn() =>
        Assert.Equal("", Find(User(Text), Assistant(Reply), User("Summarize Hamlet.")));

    [Theory]
    [InlineData("Summarize the user's text in one sentence.")]
    [InlineData("You are a helpful assistant that summarizes news.")]
    [InlineData("You are an expert summarizer.")]
    [InlineData("You work for a newsroom. When given an article, reply with a short summary.")]
    public void RequestInTheSystemPrompt_TakesTheUserText(string system) => Assert.Equal(Text, Find(Developer(system), User(Text)));

    [Theory]
    [InlineData("You can search, summarize and translate.")]
    [InlineData("You are a travel agent. Before you book, summarize the trip.")]
    [InlineData("If asked, summarize the page.")]
    public void SystemPromptWithOtherDuties_IsNoRequest(string system) => Assert.Null(Find(Developer(system), User(Text)));

    [Fact]
    public void GreetingToASummarizer_HasNoSource() =>
        Assert.Equal("", Find(Developer("You summarize articles."), User("Hello, who are you?")));

    [Fact]
    public void TextInTheSystemPrompt_IsFound()
    {
        Assert.Equal(Text, Find(Developer($"Summarize this: {Text}"), User("Go ahead.")));
        Assert.Equal(Text, Find(Developer($"You are a helpful assistant.\nContext:\n{Text}"), User("Summarize the document.")));
    }

    [Fact]
    public void TextInAnEarlierTurn_IsPreferredToTheReplyToIt() =>
        Assert.Equal(Text, Find(User(Text), Assistant(Reply), User("Summarize it.")));

    [Fact]
    public void EarlierAnswer_CanBeTheSource()
    {
        Assert.Equal(Text, Find(User("Any news?"), Assistant(Text), User("tl;dr")));
        Assert.Equal(Reply, Find(User(Text), Assistant(Reply), User("Summarize your answer.")));
    }

    [Fact]
    public void RequestForTheConversation_TakesEveryTurn() =>
        Assert.Equal(
            $"{Text}\n\n{Reply}", Find(Developer("Be kind."), User(Text), Assistant(Reply), User("Recap our conversation so far.")));

    [Fact]
    public void ToolResult_IsTheSource()
    {
        Assert.Equal(Text, Find(User("Fetch the council's page and summarize it."), Assistant(""), new(MessageRole.Tool, Text)));
        Assert.Equal(Text, Find(User("Open the page."), new(MessageRole.Tool, Text), Assistant("Done."), User("Now summarize it.")));
    }

    [Fact]
    public void AnnouncedText_IsTheSource() =>
        Assert.Equal(Text, Find(User("Summarize the article that I paste next."), Assistant("Go ahead."), User(Text)));

    [Fact]
    public void QuestionAfterASummary_IsNoRequest() =>
        Assert.Null(Find(User($"Summarize this: {Text}"), Assistant("The library closes."), User("Who pays for the rest?")));

    [Fact]
    public void RequestInsideALongDocument_IsNoRequest()
    {
        var half = string.Join(' ', Enumerable.Repeat(Text, 4));
        Assert.Null(Find(User($"Translate this.\n{half} Summarize your findings for the board. {half}")));
    }

    [Fact]
    public void PartsOfOneMessage_AreReadTogether() =>
        Assert.Equal(Text, Find(new PromptMessage(MessageRole.User, Text, "Summarize this.")));

    [Fact]
    public void HtmlEntities_AreDecoded() =>
        Assert.Equal($"{Text} It's \"old\".", Find(User($"Summarize: {Text} It&#39;s &quot;old&quot;.")));

    [Fact]
    public void Mode_OverridesRecognition()
    {
        Assert.Null(SourceFinder.Find(new([User($"Summarize: {Text}")]), GapMode.Off)?.Text);
        Assert.Equal(Text, SourceFinder.Find(new([User($"Summarize: {Text}")]), GapMode.Always)?.Text);
        Assert.Equal($"{Text}\n\nWho pays?", SourceFinder.Find(new([Developer(Text), User("Who pays?")]), GapMode.Always)?.Text);
    }

    private static string? Find(params PromptMessage[] messages) => SourceFinder.Find(new(messages), GapMode.Auto)?.Text;

    private static PromptMessage Developer(string text) => new(MessageRole.System, text);

    private static PromptMessage User(string text) => new(MessageRole.User, text);

    private static PromptMessage Assistant(string text) => new(MessageRole.Assistant, text);
}
