namespace Vista.Core.Tests.Stripping;

public sealed class WordRuleTests
{
    [Theory]
    [InlineData("negation", "The verdict ⟦is not really⟧ final.")]
    [InlineData("negation", "That is ⟦not the⟧ cheapest flight.")]
    [InlineData("negation", "Never mix the bleach ⟦and⟧ vinegar.")]
    [InlineData("name", "We flew to ⟦The Hague⟧ with the lawyers.")]
    [InlineData("name", "Who wrote ⟦Gone with the Wind⟧?")]
    [InlineData("name", "⟦Alexander the Great⟧ conquered the empire.")]
    [InlineData("name", "Ask the ⟦IT department⟧ about the printer.")]
    [InlineData("name", "Explain why ⟦World War I would⟧ spread.")]
    [InlineData("name", "The clinic opens at ⟦9 AM sharp⟧ for the patients.")]
    [InlineData("name", "Who sang with ⟦the Who⟧ before the tour?")]
    [InlineData("mention", "Explain ⟦the in operator⟧ with examples.")]
    [InlineData("mention", "Avoid the ⟦word the when⟧ you answer.")]
    [InlineData("number", "Roughly ⟦3 in 10⟧ voters stayed home.")]
    [InlineData("variable", "Suppose ⟦a equals⟧ seven, then double it.")]
    [InlineData("variable", "⟦A finishes⟧ the job faster than the others.")]
    [InlineData("variable", "Explain why ⟦option a seems⟧ wrong.")]
    [InlineData("variable", "Multiply ⟦a squared⟧ by b squared.")]
    [InlineData("variable", "Suppose that ⟦a must⟧ stay positive.")]
    [InlineData("quantity", "She earns ⟦$15 an hour⟧ from the bakery.")]
    [InlineData("quantity", "They charge ⟦5 dollars a ticket⟧ for the show.")]
    [InlineData("quantity", "Bake ⟦a dozen⟧ rolls for the guests.")]
    [InlineData("quantity", "He spent ⟦half of⟧ the inheritance.")]
    [InlineData("quantity", "Write ⟦at least⟧ three stanzas.")]
    [InlineData("set-phrase", "We met ⟦a number⟧ of the candidates.")]
    [InlineData("set-phrase", "They sailed ⟦the next⟧ morning.")]
    [InlineData("set-phrase", "Use butter ⟦instead of⟧ margarine.")]
    [InlineData("set-phrase", "Read the chapters ⟦in order⟧.")]
    [InlineData("content", "The critics are hard to ⟦please these⟧ days.")]
    [InlineData("content", "Speak ⟦kindly about⟧ the neighbours.")]
    [InlineData("punctuation", "Open ⟦https://example.com/the/a/is⟧ for the details.")]
    public void WordThatIsSomethingElseHere_Stays(string rule, string text) => Strip.AssertKeeps(text, rule);

    [Theory]
    [InlineData("question", "⟦Is⟧ the bridge safe")]
    [InlineData("question", "After the storm, ⟦are they⟧ safe?")]
    [InlineData("question", "⟦Does it⟧ matter?")]
    [InlineData("passive", "The manager ⟦is paid⟧ weekly wages.")]
    [InlineData("passive", "The wolves ⟦are often hunted⟧ here.")]
    [InlineData("passive", "Why ⟦is⟧ the sheriff blamed?")]
    [InlineData("main-verb", "Check that the tanks ⟦are empty⟧.")]
    [InlineData("main-verb", "The cache must ⟦be empty⟧ before the launch.")]
    [InlineData("main-verb", "So ⟦you are⟧ a support agent.")]
    [InlineData("main-verb", "Why would Tom ⟦have been⟧ late?")]
    [InlineData("coordination", "Each family calls the next⟦, and so⟧ on.")]
    [InlineData("main-verb", "The farmer ⟦has goats⟧.")]
    [InlineData("main-verb", "Who ⟦does⟧ the laundry here?")]
    [InlineData("main-verb", "The train leaves at ⟦9 am from⟧ the harbour.")]
    [InlineData("coordination", "Invite the ⟦doctor and nurse⟧.")]
    [InlineData("coordination", "Serve tea or coffee⟦, and⟧ cake for the guests.")]
    [InlineData("reference", "Explain ⟦that diagram⟧ to the students.")]
    [InlineData("role", "⟦I write⟧ the code and you review the tests.")]
    [InlineData("role", "The guard told Ann that ⟦he had⟧ lost the key.")]
    [InlineData("role", "Then Ann sold ⟦his bicycle⟧.")]
    [InlineData("role", "Who is the ⟦father of⟧ the bride?")]
    [InlineData("direction", "Send the parcel ⟦to grandma⟧.")]
    [InlineData("direction", "Pour the oil ⟦in⟧ the engine.")]
    [InlineData("direction", "Please ⟦turn on⟧ the heater.")]
    [InlineData("direction", "We ⟦used to⟧ climb the mountain.")]
    [InlineData("time", "Water the roses ⟦in⟧ the evening.")]
    [InlineData("time", "The shop closes ⟦at noon⟧.")]
    public void WordThatTheSentenceNeeds_Stays(string rule, string text) => Strip.AssertKeeps(text, rule);

    [Theory]
    [InlineData("Why was Ann president when voters were angry?")]
    [InlineData("How much did farmers earn, since crops had been warned?")]
    [InlineData("Tenants should, may or must pay, unless all fees will fall by more than half.")]
    public void WordsThatCarryTenseOrDecide_AreOnNoList(string text)
    {
        var result = Strip.Hardest(text);

        Assert.Equal(text, result.Text);
        Assert.Empty(result.Kept);
    }
}
