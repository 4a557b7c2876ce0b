using Vista.Exchanges;
using Vista.Gateway.Demo;
using Vista.Gateway.Templates;
using Vista.Prompts;

namespace Vista.Gateway.Tests.Templates;

public sealed class TemplateFinderTests
{
    private const string Shop = "You sort the tickets of a furniture shop into billing, delivery and repairs. Reply with one word.";
    private const string Helpful = "You are a helpful assistant.";

    private static readonly string[] Names = ["Ann Lee", "Bo", "Carmen de la Cruz", "Dmitri Ivanov"];
    private static readonly string[] Hobbies = ["chess", "long walks and baking", "sailing", "old maps"];

    private static readonly Func<int, PromptMessage[]>[] Templates =
    [
        i => [System($"{Shop} Today is 2026-03-{10 + i}. You speak with {Names[i]}."), User(Question(i))],
        i => [System($"{Names[i]} is your pupil, who likes {Hobbies[i]}. Teach fractions in small steps, give one exercise at a time, "
            + "praise what went well, and never reveal a solution before the second try."), User(Question(i))],
        i => [System(Helpful), User(Question(i))],
        i => [System(Helpful), User($"Answer from the documents below.\n\nDocuments:\n{Passages(i)}\n\nQuestion: {Question(i)}")],
        i => [User($"Rely only on these sources, and cite them.\n\n{Passages(i)}\n\n{Question(i)}")],
        i => [User($"Summarize the following text.\n\n{HelpArticles.All[i].Text}")],
        i => [User($"Translate the following text.\n\n{HelpArticles.All[i].Text}")],
        i => [User($"Write a warm birthday card to {Names[i]}, who turns {30 + i} and has always been fond of {Hobbies[i]}.")],
        i => [User(Question(i))],
    ];

    [Fact]
    public void Fillings_ShareAnIdThatNoOtherTemplateHas()
    {
        var finder = new TemplateFinder();

        var ids = Templates.Select(template =>
            Enumerable.Range(0, Names.Length).Select(i => IdOf(finder, template(i))).Distinct().ToList()).ToList();

        Assert.All(ids, ofTemplate => Assert.Single(ofTemplate));
        Assert.Distinct(ids.Select(ofTemplate => ofTemplate[0]));
    }

    [Fact]
    public void GatewaysThatMetOtherFillings_AgreeOnAnId() => Assert.Equal(IdOf(new(), Templates[0](0)), IdOf(new(), Templates[0](1)));

    [Fact]
    public void LaterTurns_StayInTheirTemplate()
    {
        var (finder, first) = (new TemplateFinder(), Templates[7](0));

        Assert.Equal(IdOf(finder, first), IdOf(finder, [.. first, new(MessageRole.Assistant, "Dear Ann"), User("Make it rhyme.")]));
    }

    [Fact]
    public void FloodOfSinglePrompts_DoesNotPushOutATemplate()
    {
        var (finder, random) = (new TemplateFinder(), new Random(1));
        var id = IdOf(finder, Templates[1](0));
        IdOf(finder, Templates[1](1));

        for (var i = 0; i < 2 * Families.Capacity; i++)
        {
            IdOf(finder, [System(random.GetString("abcdefgh ", 60))]);
        }

        Assert.Equal(id, IdOf(finder, Templates[1](2)));
    }

    [Fact]
    public async Task AfterARestart_AStoredTemplateKeepsItsId()
    {
        using var folder = new ScratchFolder();
        List<string?> ids = [];
        for (var i = 0; i < 2; i++)
        {
            await using var gateway = await TestGateway.StartAsync(("Vista:Store:Sqlite", folder["vista.db"]));
            var id = await gateway.SendAsync(new DemoSample("", "Hello.") { System = Templates[1](i)[0].Parts[0] });
            ids.Add((await gateway.GetExchangeAsync(id)).Text("template"));
        }

        Assert.NotEqual(IdOf(new(), Templates[1](0)), IdOf(new(), Templates[1](1)));
        Assert.NotNull(Assert.Single(ids.Distinct()));
    }

    private static string IdOf(TemplateFinder finder, PromptMessage[] messages) => finder.Find(new PromptLayout(messages))!.Id;

    private static PromptMessage System(string text) => new(MessageRole.System, text);

    private static PromptMessage User(string text) => new(MessageRole.User, text);

    private static string Question(int i) => HelpArticles.All[i].Question;

    private static string Passages(int i) =>
        string.Join("\n\n", HelpArticles.All.Skip(i).Take(2 + i).Select((article, place) =>
            $"[{place + 1}] {article.Title}\n{article.Text}"));
}
