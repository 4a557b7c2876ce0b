namespace Vista.Core.Tests.Stripping;

public sealed class ProtectedSpanTests
{
    [Theory]
    [InlineData("code", "Review this:\n⟦~~~\nthe value is a list of the names\n~~~⟧")]
    [InlineData("code", "Review this:\n⟦```\nthe value is a list\n\nThe fence is never closed.⟧")]
    [InlineData("code", "⟦````md\n```\nThe inner block is a part of the outer.\n```\n````⟧")]
    [InlineData("code", "⟦```md\n```js\nlet x\n```\nThe inner block is a part of the outer.\n```⟧")]
    [InlineData("code", "Explain ⟦`for a in the list`⟧ to the class.")]
    [InlineData("code", "Explain ⟦``a `quoted` part of the list``⟧ briefly.")]
    [InlineData("code", "Explain this.\n\n⟦    The indented block is a sample of the output⟧")]
    [InlineData("code", "Why does it fail?\n⟦for item in the_list:\n  pass⟧")]
    [InlineData("code", "Why does it fail?\n⟦total = 0\nif total is the limit then stop⟧")]
    [InlineData("code", "What does ⟦git commit -m fix the bug in the parser⟧ do?")]
    [InlineData("code", "Run this:\n⟦echo the build is done⟧")]
    [InlineData("code", "Run this:\n⟦$ say the build is done⟧")]
    [InlineData("code", "Explain this:\n⟦// The counter is a part of the cache⟧")]
    [InlineData("code", "Explain this:\n⟦/*\nThe counter is a part of the cache.\n\nThe lock is a guard.\n*/⟧")]
    [InlineData("code", "Why is it slow? ⟦select name from users a where age is null and city in cities⟧")]
    [InlineData("code", "Speed up ⟦select a from orders where total is null and paid⟧ for the report.")]
    [InlineData("code", "What does ⟦print(a if a is ready else the rest)⟧ show?")]
    [InlineData("code", "Explain this:\n⟦RUN echo the build is done⟧")]
    [InlineData("code", "I ⟦don&#39;t really⟧ know the man.")]
    [InlineData("heading", "⟦# check that the value is a list⟧")]
    public void Code_Stays(string rule, string text) => Strip.AssertKeeps(text, rule);

    [Theory]
    [InlineData("log", "What happened?\n⟦2024-03-01 12:00:01 the disk is full on the host⟧")]
    [InlineData("log", "What happened?\n⟦Mar  1 12:00:01 web kernel: the disk is failing⟧")]
    [InlineData("log", "What happened?\n⟦ERROR the connection is refused by the peer⟧")]
    [InlineData("log", "What happened?\n⟦TypeError: undefined is a value of the wrong type⟧")]
    [InlineData("code", "What happened?\n⟦\tat the top of the stack in the worker⟧")]
    [InlineData("data", "Check this:\n⟦description: the name of the service\nsteps:\n- run the tests⟧")]
    [InlineData("data", "Check this:\n⟦Subject: the state of the project\nFrom: the office⟧")]
    [InlineData("table", "Sum this:\n⟦item,note\npen,the best of the lot⟧")]
    [InlineData("table", "Sum this:\n⟦Pen\tthe best of the lot⟧")]
    [InlineData("brackets", "Check ⟦{\n\nthe key is the value\n\n}⟧ for errors.")]
    [InlineData("brackets", "Check ⟦{\"a\": \"} is the end\", the rest of the text}⟧ for errors.")]
    [InlineData("brackets", "Greet ⟦[insert the name of the guest]⟧ warmly.")]
    [InlineData("markup", "Greet ⟦<the name of the guest>⟧ warmly.")]
    [InlineData("markup", "Read ⟦<note id=\"1\"><note>x</note>\n\nThe rest is the body.</note>⟧ first.")]
    [InlineData("keep-tag", "Read ⟦<keep>the terms\n\nThe tag is never closed.⟧")]
    [InlineData("formula", "Simplify ⟦$the sum of the terms$⟧ now.")]
    [InlineData("formula", "Simplify ⟦\\[\n\nthe sum of the terms\n\n\\]⟧ now.")]
    [InlineData("formula", "⟦\\begin{proof}\n\nThe claim is a corollary.\n\n\\end{proof}⟧")]
    [InlineData("formula", "Solve ⟦2 a = 4 for the unknown⟧.")]
    [InlineData("path", "Open ⟦C:\\Users\\Notes of the year\\plan.txt⟧ now.")]
    [InlineData("path", "Open ⟦/srv/notes of the year/plan.txt⟧ now.")]
    public void DataAndLogs_Stay(string rule, string text) => Strip.AssertKeeps(text, rule);

    [Theory]
    [InlineData("quotation", "She wrote ⟦'this is the end of the road'⟧ there.")]
    [InlineData("quotation", "She wrote ⟦'the dogs' bowl is in the yard'⟧ there.")]
    [InlineData("quotation", "She wrote ⟦‘it’s the end of the road’⟧ there.")]
    [InlineData("quotation", "She wrote ⟦« this is the end of the road »⟧ there.")]
    [InlineData("quotation", "She wrote ⟦»this is the end of the road«⟧ there.")]
    [InlineData("quotation", "She wrote ⟦„this is the end of the road“⟧ there.")]
    [InlineData("quotation", "She wrote ⟦「this is the end of the road」⟧ there.")]
    [InlineData("quotation", "She wrote ⟦\"he said \"this is the end\" of the road\"⟧ there.")]
    [InlineData("quotation", "She wrote ⟦\"Dear Ann,\n\nThis is the end of the road.\"⟧")]
    [InlineData("quotation", "She wrote ⟦\"and the quotation is never closed.\n\nThe rest is a part of it.⟧")]
    [InlineData("quotation", "Cut the 5\" board and label it ⟦\"top of the shelf\"⟧.")]
    [InlineData("quotation", "She wrote:\n⟦> This is the end of the road.⟧")]
    [InlineData("quotation", "The class of '98 sang ⟦\"the kids' room is the best\"⟧.")]
    [InlineData("quotation", "She wrote ⟦&quot;Stop. This is the end.&quot;⟧ there.")]
    [InlineData("markup", "Read ⟦&lt;keep&gt;Stop. This is the end.&lt;/keep&gt;⟧ first.")]
    [InlineData("literal", "Reply with the words ⟦the job is done⟧.")]
    [InlineData("literal", "Finish with this phrase: ⟦Is there a problem with the order?⟧")]
    [InlineData("literal", "Write a story titled ⟦the end of the road⟧.")]
    public void Quotation_Stays(string rule, string text) => Strip.AssertKeeps(text, rule);

    [Theory]
    [InlineData("```\nit's an \"odd quote\n```\n")]
    [InlineData("<b>bold</b> and <br> too.\n\n")]
    [InlineData("Pay $5 or $6 for the dogs' bowls from the '90s.\n")]
    [InlineData("Say \"yes\", “no” or 'maybe'.\n")]
    [InlineData("{\"key\": [1, 2]}\n\n")]
    public void ProseAfterAClosedSpan_IsStripped(string before)
    {
        var result = Strip.Hardest(before + "Describe the glacier for the tourists.");

        Assert.EndsWith("Describe glacier for tourists.", result.Text, StringComparison.Ordinal);
    }
}
