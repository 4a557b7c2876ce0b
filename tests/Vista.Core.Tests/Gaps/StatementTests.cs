namespace Vista.Core.Tests.Gaps;

/// <summary>One statement of a source against one of a summary.</summary>
public sealed class StatementTests
{
    [Theory]
    [InlineData("The plant employs 1,200 people.", "The plant employs 1200 people.")]
    [InlineData("The plant employs twelve hundred people.", "The plant employs 1,200 people.")]
    [InlineData("The plant employs two hundred and five people.", "The plant employs 205 people.")]
    [InlineData("The plant has twenty - five lines.", "The plant has 25 lines.")]
    [InlineData("Costs are the plant's worry, and we say how to reduce costs.", "The plant's costs are high.")]
    [InlineData("The rule binds the eastern plants and all others.", "The rule binds the eastern and western plants.")]
    [InlineData("Old kilns heat the glass. Our design works without heating the glass.", "We offer kilns without heating the glass.")]
    [InlineData("The plant has twelve lines.", "The plant has a dozen lines.")]
    [InlineData("The plant cost 2,500,000 dollars.", "The plant cost $2.5 million.")]
    [InlineData("The plant cost 2.5 million euros.", "The plant cost EUR 2.5m.")]
    [InlineData("The plant will cost 5 to 10 million euros.", "The plant will cost at least €5 million.")]
    [InlineData("The plant employs 420 people.", "The plant employs more than 400 people.")]
    [InlineData("Output rose 7 per cent.", "Output rose 7%.")]
    [InlineData("Output rose from 100 to 200 units.", "Output doubled.")]
    [InlineData("Half of the staff left.", "50% of the staff left.")]
    [InlineData("Repairs take 48 hours.", "Repairs take two days.")]
    [InlineData("Repairs take a year.", "Repairs take 12 months.")]
    [InlineData("The track is 5 km long.", "The track is 5,000 metres long.")]
    [InlineData("The plant opens on the 3rd of June.", "The plant opens on June 3.")]
    [InlineData("The plant opens on 03/06/2031.", "The plant opens on 3 June 2031.")]
    [InlineData("The plant opens at 3 p.m. sharp.", "The plant opens at 15:00.")]
    [InlineData("The plant opens at noon.", "The plant opens at 12 pm.")]
    [InlineData("The plant ran from 2019 to 2023.", "The plant ran 2019–2023.")]
    [InlineData("The plant may open soon.", "The plant could open soon.")]
    [InlineData("The plant needs staff, parts and power.", "The plant has three needs: staff, parts and power.")]
    [InlineData("The plant is in Norway.", "It is a Norwegian plant.")]
    [InlineData("The plant is in Texas.", "It is a Texan plant.")]
    [InlineData("The plant is in Gdańsk.", "The plant is in Gdansk.")]
    [InlineData("The plant is in the U.K. near a port.", "The British plant is near a port.")]
    [InlineData("The EU fined the plant.", "The European Union fined the plant.")]
    [InlineData("The European Union fined the plant.", "The EU fined the plant.")]
    [InlineData("The chief executive visited the plant.", "The CEO visited the plant.")]
    [InlineData("The plant uses artificial intelligence.", "The plant uses AI.")]
    [InlineData("The plant belongs to Ostrava Glass.", "It is Ostrava's plant.")]
    [InlineData("Ostrava Glass will close the plant.", "Glassmaker Ostrava will close the plant.")]
    [InlineData("Ostrava Glass will close the plant.", "Management will close the plant.")]
    [InlineData("Ostrava bought the plant from Brill.", "The plant was sold to Ostrava.")]
    [InlineData("Ostrava raised prices and cut jobs.", "Ostrava cut jobs and raised prices.")]
    [InlineData("Sales rose in Spain but fell in Italy.", "Sales fell in Italy and rose in Spain.")]
    [InlineData("The plant is not safe.", "The plant is unsafe.")]
    [InlineData("The board did not approve the plan.", "The board rejected the plan.")]
    [InlineData("The bank will not offer a loan.", "The bank refused to offer a loan.")]
    [InlineData("The bank will not offer a loan.", "No loan will be offered by the bank.")]
    [InlineData("The bank will not offer a loan.", "A bank loan has been ruled out.")]
    [InlineData("The bank will not offer a loan.", "The bank isn't providing a loan.")]
    [InlineData("The bank will not offer a loan. It will offer advice.", "The bank will offer advice but no loan.")]
    [InlineData("No one was injured in the fire.", "The fire caused no injuries.")]
    [InlineData("The drug not only lowers pressure but also eases pain.", "The drug lowers pressure and eases pain.")]
    [InlineData("The plant will not open until June.", "The plant will open in June.")]
    [InlineData("If the bank does not pay, the plant closes.", "The plant closes unless the bank pays.")]
    [InlineData("The mayor, who did not attend, praised the plan.", "The mayor praised the plan.")]
    [InlineData("The colour of the centre was criticised.", "The color of the center was criticized.")]
    [InlineData("The plant cost 1.5 million euros.", "The plant cost one and a half million euros.")]
    [InlineData("The plant cost half a million dollars.", "The plant cost $500,000.")]
    [InlineData("The plant made 250,000 jars.", "The plant made a quarter of a million jars.")]
    [InlineData("The plant made 350,000 jars.", "The plant made hundreds of thousands of jars.")]
    [InlineData("The plant employs 1,840 people.", "The plant employs over 1,800 people.")]
    [InlineData("Repairs take 30 minutes.", "Repairs take half an hour.")]
    [InlineData("Two thirds of the staff left.", "About 67% of the staff left.")]
    [InlineData("One in five workers left.", "20% of workers left.")]
    [InlineData("31% of the staff left.", "A third of the staff left.")]
    [InlineData("The plant opened in 1984.", "The plant opened in the 1980s.")]
    [InlineData("The plant ran from 2023 to 2024.", "The plant ran in 2023-24.")]
    [InlineData("The plant is in Panama.", "It is a Panamanian plant.")]
    [InlineData("Wages are higher in Spain than in Italy.", "Wages in Italy are lower than in Spain.")]
    public void SameInOtherWords_IsNoFinding(string source, string summary) => Assert.Empty(Check(source, summary).Unsupported);

    [Theory]
    [InlineData("The plant employs twelve people.", "The plant employs twenty people.", "twenty", UnsupportedReason.Number)]
    [InlineData("The plant has six lines.", "The plant has four lines.", "four", UnsupportedReason.Number)]
    [InlineData("The plant employs 420 people.", "The plant employs over 450 people.", "450", UnsupportedReason.Number)]
    [InlineData("The plant cost 40 million euros.", "The plant cost 40 euros.", "40 euros", UnsupportedReason.Number)]
    [InlineData("Rates rose 2 percentage points.", "Rates rose 2%.", "2%", UnsupportedReason.Number)]
    [InlineData("It has 30 ships. It employs 420 sailors.", "It employs 30 sailors.", "30", UnsupportedReason.Number)]
    [InlineData("Sales rose 12% and costs rose 5%.", "Sales rose 5%.", "5%", UnsupportedReason.Number)]
    [InlineData("It has 3 ships. Costs fell 8%.", "Costs fell 3%.", "3%", UnsupportedReason.Number)]
    [InlineData("The bank won't offer a loan.", "The bank agreed a loan.", "The bank agreed a loan", UnsupportedReason.Negation)]
    [InlineData("The plant opens next year.", "The plant opened last year.", "last", UnsupportedReason.Opposite)]
    [InlineData("The plant opens in May.", "The plant opens in March.", "March", UnsupportedReason.Date)]
    [InlineData("The plant opens at 9 am.", "The plant opens at 9 pm.", "9 pm", UnsupportedReason.Date)]
    [InlineData("The plant opened in 2019.", "The plant opened in 2018.", "2018", UnsupportedReason.Date)]
    [InlineData("The plant is in Austria.", "The plant is in Australia.", "Australia", UnsupportedReason.Name)]
    [InlineData("The plant is run by Hannah.", "The plant is run by Anna.", "Anna", UnsupportedReason.Name)]
    [InlineData("Ostrava Glass will close the plant.", "Kestrin Glass will close the plant.", "Kestrin", UnsupportedReason.Name)]
    [InlineData("Ostrava Glass will close the plant.", "Kestrin will close the plant.", "Kestrin", UnsupportedReason.Name)]
    [InlineData("the plant is in glasgow .", "the plant is in edinburgh .", "edinburgh", UnsupportedReason.Name)]
    [InlineData("Ostrava will buy the plant.", "Ostrava will sell the plant.", "sell", UnsupportedReason.Opposite)]
    [InlineData("Ostrava will close the plant.", "Ostrava will open the plant.", "open", UnsupportedReason.Opposite)]
    [InlineData("Ostrava will cut 420 jobs.", "Ostrava will create 420 jobs.", "create", UnsupportedReason.Opposite)]
    [InlineData("Ostrava will cut 420 jobs.", "Ostrava is adding 420 jobs.", "adding", UnsupportedReason.Opposite)]
    [InlineData("The team won the final.", "The team lost the final.", "lost", UnsupportedReason.Opposite)]
    [InlineData("Sales were up 4% in Spain.", "Sales were down 4% in Spain.", "down", UnsupportedReason.Opposite)]
    [InlineData("Take the pill before meals.", "Take the pill after meals.", "after", UnsupportedReason.Opposite)]
    [InlineData("Sales rose in Spain but fell in Italy.", "Sales rose in Italy.", "rose", UnsupportedReason.Opposite)]
    [InlineData("The court found the deal legal.", "The court found the deal illegal.", "illegal", UnsupportedReason.Opposite)]
    [InlineData("The bank will offer a loan.", "The bank won’t offer a loan.", "The bank won’t offer a loan", UnsupportedReason.Negation)]
    [InlineData(
        "The bank will not offer a loan.", "The bank will provide a loan.", "The bank will provide a loan", UnsupportedReason.Negation)]
    [InlineData("the bank did n't pay the fine .", "The bank paid the fine.", "The bank paid the fine", UnsupportedReason.Negation)]
    [InlineData("The drug failed to ease pain.", "The drug eased pain.", "The drug eased pain", UnsupportedReason.Negation)]
    [InlineData("The mayor denied taking bribes.", "The mayor took bribes.", "The mayor took bribes", UnsupportedReason.Negation)]
    [InlineData("He drove without a licence.", "He drove with a licence.", "He drove with a licence", UnsupportedReason.Negation)]
    [InlineData("Nobody was injured in the fire.", "People were injured in the fire.", "People were injured in the fire",
        UnsupportedReason.Negation)]
    [InlineData("The union has called a strike.", "The union has not called a strike.", "The union has not called a strike",
        UnsupportedReason.Negation)]
    [InlineData(
        "Orders failed, but no customer data was lost.", "Customer data was lost.", "Customer data was lost", UnsupportedReason.Negation)]
    [InlineData("Police made arrests.", "Police made no arrests.", "Police made no arrests", UnsupportedReason.Negation)]
    [InlineData("Police did not report the theft.", "Police reported the theft.", "Police reported the theft", UnsupportedReason.Negation)]
    [InlineData("A quarter of the staff left.", "Half of the staff left.", "Half", UnsupportedReason.Number)]
    [InlineData("About 400 people fled the town.", "Thousands of people fled the town.", "Thousands", UnsupportedReason.Number)]
    [InlineData("The rent is $900 a month.", "The rent is $900 a week.", "week", UnsupportedReason.Number)]
    [InlineData("The plant opened in 1984.", "The plant opened in the 1990s.", "1990s", UnsupportedReason.Date)]
    [InlineData("The plant is in Niger.", "It is a Nigerian plant.", "Nigerian", UnsupportedReason.Name)]
    [InlineData("The plant shuts in summer.", "The plant shuts in winter.", "winter", UnsupportedReason.Opposite)]
    [InlineData("Staff voted for the deal.", "Staff voted against the deal.", "voted against", UnsupportedReason.Opposite)]
    [InlineData("Wages are higher in Spain than in Italy.", "Wages are lower in Spain than in Italy.", "lower", UnsupportedReason.Opposite)]
    [InlineData("Joe wrote a book.", "Joe wrote a book. Let me add: he wrote the book in 1950.", "1950", UnsupportedReason.Date)]
    public void ChangedStatement_IsFound(string source, string summary, string text, UnsupportedReason reason)
    {
        var span = Assert.Single(Check(source, summary).Unsupported);
        Assert.Equal((text, reason), (span.Text, span.Reason));
    }

    [Theory]
    [InlineData("Sure thing! Here's your three-line digest:\n@")]
    [InlineData("Based on the Reuters story, here is what happened:\n\n@")]
    [InlineData("Library Roof Project Update\n\n@")]
    [InlineData("### 2. Budget Outlook\n@")]
    [InlineData("**Civic Impact**\n7. @")]
    [InlineData("- **Planned Works:** @")]
    [InlineData("<think>The user wants 20 words about Zanzibar.</think>@")]
    [InlineData("@ (12 words)")]
    [InlineData("@\n\nHope that helps! Just let me know if you want a French translation.")]
    [InlineData("@ If you need a longer version or further analysis, I can gladly expand it.")]
    [InlineData("@\n\nBest regards,\nYour Assistant")]
    [InlineData("Good afternoon, team. @ Enjoy the rest of your weekend!")]
    [InlineData("Hi Sarah,\n\n@\n\nMany thanks,\nJohn")]
    [InlineData("Let me summarize this in 2 sentences. @ I can also translate it into Spanish.")]
    [InlineData("Executive Summary — @ [1]")]
    [InlineData("<think>用户想要一个关于图书馆的简短摘要，我应该用英文回答。</think>@")]
    public void Framing_IsNoClaim(string summary)
    {
        const string Claim = "The council will close the library to repair its roof.";
        var report = Check(Claim, summary.Replace("@", Claim, StringComparison.Ordinal));
        Assert.Empty(report.Unsupported);
        Assert.Equal(GapVerdict.Pass, report.Verdict);
    }

    private static GapReport Check(string source, string summary)
    {
        var report = VistaAnalyzer.Default.CheckSummary(source, summary);
        Assert.Null(report.Skipped);
        return report;
    }
}
