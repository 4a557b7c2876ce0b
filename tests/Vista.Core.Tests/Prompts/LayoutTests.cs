using Vista.Exchanges;
using Vista.Prompts;
using Vista.Text;

namespace Vista.Core.Tests.Prompts;

/// <summary>The templates have the shapes of those in common frameworks, in other words.</summary>
public sealed class LayoutTests
{
    private const string Question = "When are invoices sent?";

    private static readonly (string Title, string Text)[] Pages =
    [
        ("Refunds", "Annual plans can be refunded within 30 days of purchase. After that, the remaining time is credited to the account, "
            + "and it is set against later charges."),
        ("Billing", "Invoices are emailed on the first working day of each month. They can also be downloaded from the billing page, which "
            + "lists the last seven years."),
        ("Regions", "Data is stored in Frankfurt for European customers. Backups are kept for 35 days in a second region, and they are "
            + "encrypted with separate keys."),
    ];

    /// <summary>Gets the form of a passage with what parts two of them, then messages with ⟦P⟧ for the passages.</summary>
    public static TheoryData<string, string, string> Templates => new()
    {
        { "{text}\n\n", "", "Use the context below to answer. If you don't know, say so.\n\n⟦P⟧\n\nQuestion: ⟦Q⟧\nHelpful Answer:" },
        { "{text}\n\n", "", "You answer questions from retrieved context.\nQuestion: ⟦Q⟧ \nContext: ⟦P⟧ \nAnswer:" },
        { "{text}\n\n", "You answer questions. Use the following retrieved context for your answer.\n\n⟦P⟧", "⟦Q⟧" },
        {
            "page: {n}\nfile_path: {title}\n\n{text}\n\n",
            "", "Context is below.\n-----\n⟦P⟧\n-----\nAnswer from it.\nQuery: ⟦Q⟧\nAnswer: "
        },
        {
            "<source id=\"{n}\" name=\"{title}\">{text}</source>\n",
            "", "### Task:\nReply, citing <source> ids.\n\n<context>\n⟦P⟧\n</context>\n\n⟦Q⟧"
        },
        { "{text}\n\n", "Learn what is in <context></context> tags.\n<context>\n⟦P⟧\n</context>\n\nIn your answer:\n- Be brief.", "⟦Q⟧" },
        { "guide{n}.pdf#page={n}: {text}\n", "", "⟦Q⟧\n\nSources:\n⟦P⟧" },
        { "  Name: {title}\n  Value: {text}\n  -----\n", "", "Use this information for the answer:\n⟦P⟧\n\nQuestion: ⟦Q⟧" },
        {
            "ID: {n}\n├── Title: {title}\n└── Content:\n{text}\n\n",
            "Be exact.\n  Here is the knowledge base:\n⟦P⟧\n  The above is the knowledge base.", "⟦Q⟧"
        },
        { "Document: {title}\nID: {n}\n{text}\n\n", "Here is the knowledge base:\n⟦P⟧\nThe above is the knowledge base.", "⟦Q⟧" },
        { "    {text}\n", "", "Given these documents, answer the question.\nDocuments:\n⟦P⟧\n\nQuestion: ⟦Q⟧\nAnswer:" },
        { "[{n}] {title}\n{text}\n\n", "", "You are a careful researcher.\n\nSources:\n⟦P⟧\n\nNow answer this: ⟦Q⟧" },
        {
            "## {title}\n{text}\n\n",
            "# Role\nYou help customers.\n\n# Documents\n⟦P⟧\n\n# Escalation policy\nHand angry callers over.", "⟦Q⟧"
        },
        { "<document>\n<source>{title}</source>\n<content>{text}</content>\n</document>\n", "", "<documents>\n⟦P⟧\n</documents>\n\n⟦Q⟧" },
        { "{\"title\": \"{title}\", \"text\": \"{text}\"},", "", "Answer from these search results.\n[⟦P⟧]\n\n⟦Q⟧" },
        { "{text}\n\n", "", "⟦Q⟧\n\n⟦P⟧" },
        { "{text}\n\n", "", "⟦P⟧\n\n⟦Q⟧" },
        { "{text}\n\n", "", "⟦P⟧\n\n⟦Q⟧\nKeep it brief." },
        { "{text}\n\n", "", "⟦P⟧\n\n⟦Q⟧\nOne sentence only.\n\nThanks!" },
        { "[{n}]\u00A0{title}\r{text}\r\r", "", "Sources:\r⟦P⟧Question:\u00A0⟦Q⟧" },
        { "{text}\n\n", "", "Answer from the text in backticks.\n```\n⟦P⟧\n```\nQuestion: ⟦Q⟧" },
    };

    [Theory]
    [MemberData(nameof(Templates))]
    public void Template_GivesItsQuestionAndPassages(string passage, string system, string user)
    {
        var layout = new PromptLayout([new(MessageRole.System, Fill(system, passage)), new(MessageRole.User, Fill(user, passage))]);

        AssertReads(layout);
        var titles = layout.Passages.Select(each => each.Title);
        Assert.True(!passage.Contains("{title}") || titles.SequenceEqual(Pages.Select(page => page.Title)));
    }

    [Theory, InlineData("\nKeep it brief."), InlineData(" Thank you!"), InlineData("\nIn English, please.")]
    public void LongQuestion_IsFoundBeforeARemark(string remark)
    {
        const string Long = "Our accountant has to close the books by the third of each month and has waited for the papers twice this "
            + "year, so when exactly are invoices sent to the customers who are on an annual plan?";

        var layout = new PromptLayout([new(MessageRole.User, Fill("⟦P⟧\n\n", "{text}\n\n") + Long + remark)]);

        Assert.StartsWith(Long, layout.Ask?.Text);
        Assert.Equal(Pages.Length, layout.Passages.Count);
    }

    [Fact]
    public void ContextAppendedAsAMessage_LeavesTheQuestionTheFocus()
    {
        var context = Fill("## Additional Context\nConsider this information when you respond:\n⟦P⟧", "### Source {n}\n{text}\n\n");
        PromptMessage[] messages = [new(MessageRole.User, Question), new(MessageRole.User, context)];

        var report = new VistaPipeline().Begin(new() { Messages = messages }, VistaAnalyzer.Default).Report;

        AssertReads(new PromptLayout(messages));
        Assert.Equal((0, "invoices"), (report.TopWordsMessage, report.TopWords[0].Text));
    }

    [Fact]
    public void TopWords_AreTheQuestions_AndAgreeWithTheMap()
    {
        var text = Fill("<context>\n⟦P⟧\n</context>\n\n⟦Q⟧", "<doc id=\"{n}\" source=\"kb/{title}.md\">{text}</doc>\n");

        var report = new VistaPipeline().Begin(new() { Messages = [new(MessageRole.User, text)] }, VistaAnalyzer.Default).Report;

        var map = report.Messages[0].Relevance!;
        Assert.Equal("invoices", report.TopWords[0].Text);
        Assert.All(report.TopWords, word => Assert.Equal((word.Text, word.Relevance), (map[word.Index].Text, map[word.Index].Relevance)));
        Assert.All(map.Where(word => word.Text is "doc" or "md"), word => Assert.Equal(0, word.Relevance));
    }

    [Theory]
    [InlineData("[read_file for 'a.md'] Result:\n")]
    [InlineData("Observation: ")]
    [InlineData("Tool output:\n")]
    [InlineData("Function lookup returned: ")]
    public void ToolResultAsUserText_KeepsTheEarlierQuestion(string label)
    {
        var layout = new PromptLayout(
            [new(MessageRole.User, Question), new(MessageRole.Assistant, "I will look."), new(MessageRole.User, label + Pages[1].Text)]);

        Assert.Equal(Question, layout.Ask?.Text);
        Assert.Equal(StretchRole.ToolResult, Assert.Single(layout[2].Stretches).Role);
    }

    [Theory]
    [InlineData(MessageRole.System, "# Notes\n- Never promise a date.\n- Ask for the order number first.\n- Keep replies short.")]
    [InlineData(MessageRole.System, "<background>Speak plainly. Avoid jargon.</background>\n\n# INPUT\n\nINPUT:")]
    [InlineData(MessageRole.System, "You sell tickets.\n\n## Policy\n\n{long}\n\n{long}\n\n| Class | Bags |\n|---|---|\n| Economy | 1 |")]
    [InlineData(MessageRole.System, "Be brief.\n\nExample:\nContext: {long}\nQuestion: Why?\nAnswer: Nobody knows.")]
    [InlineData(MessageRole.System, "Reply in the following format:\n```\n{long}\n{long}\n{long}\n```")]
    [InlineData(MessageRole.User, "Are there fees for these changes? I have insurance that should waive them.")]
    [InlineData(MessageRole.User, "I want you to act as a guide. I will name a town. You will list its sights. {long}")]
    [InlineData(MessageRole.User, "Is ice wet? Your answer must have one of the following phrases:\nMy answer is yes.\nMy answer is no.")]
    public void RulesExamplesAndRemarks_AreNoMaterial(MessageRole role, string text) =>
        Assert.Empty(new PromptLayout([new(role, text.Replace("{long}", Pages[0].Text))]).Passages);

    private static void AssertReads(PromptLayout layout)
    {
        Assert.Equal(Question, layout.Ask?.Text);
        Assert.True(layout.Ask!.IsPlainQuestion);
        Assert.Equal(
            Pages.Select(page => page.Text),
            layout.Passages.Select(each => layout.Messages[each.Message].Text.Slice(each.Body).ToString()));
    }

    private static string Fill(string template, string passage)
    {
        var passages = Pages.Select((page, i) =>
            passage.Replace("{n}", $"{i + 1}").Replace("{title}", page.Title).Replace("{text}", page.Text));
        return template.Replace("⟦Q⟧", Question).Replace("⟦P⟧", string.Concat(passages).TrimEnd('\n', ','));
    }
}
