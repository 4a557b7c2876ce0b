namespace Vista.Core.Tests.Gaps;

/// <summary>What is said in a structure, or around a claim, against the same in plain words.</summary>
public sealed class StructureTests
{
    private const string Story = "The mill ground 640 tonnes of rye in April. Its owner, Petra Lund, plans a second silo.";

    [Theory]
    [InlineData("mill;rye;oats\nAskby;640;215\nBrena;310;90", "Askby ground 640 of rye and 215 of oats.")]
    [InlineData("mill\ttonnes\nAskby\t640\nBrena\t310", "Askby ground 640 tonnes, and Brena 310.")]
    [InlineData("name,note,stock\n\"Lund, Petra\",\"rye, oats\",120", "Petra Lund has a stock of 120.")]
    [InlineData("<table><tr><th>Mill</th><th>Sales (€ thousands)</th></tr><tr><td>Askby</td><td>640</td></tr></table>", "Askby had sales of €640,000.")]
    [InlineData("(in thousands)\n\n| Mill | Visitors |\n|--|--|\n| Askby | 85 |", "Askby had 85,000 visitors.")]
    [InlineData("| Mill | Cost (£000) |\n|--|--|\n| Askby | 250 |", "Askby cost £250,000.")]
    [InlineData("All figures in USD billions.\n\nUnit | Revenue\n--- | ---\nGrain | 4.1", "Grain revenue was $4.1 billion.")]
    [InlineData("{'mill': 'Askby', 'open': True, 'tonnes': 640}", "The Askby mill is open, with 640 tonnes.")]
    [InlineData("""Result: {"job":"milling","duration_ms":2500,"errorRate":0.125}""", "The milling job took 2.5 seconds, with a 12.5% error rate.")]
    [InlineData("""{"content":"{\"mill\":\"Malm\\u00f6\",\"tonnes\":640}"}""", "The Malmö mill has 640 tonnes.")]
    [InlineData("""{"mill":"Askby","organic":false,"tours":true}""", "The Askby mill offers tours but is not organic.")]
    [InlineData("""{"mill":"Askby","note":"The silo leaks.\nRepairs start on Fri""", "The silo at Askby leaks.")]
    [InlineData("""{"inspected":"2031-04-09T16:45:30+02:00","mill":"Askby"}""", "Askby was inspected on 9 April 2031 at 4:45 pm.")]
    [InlineData("<mill><name>Askby</name><tonnes>640</tonnes></mill>", "The Askby mill has 640 tonnes.")]
    [InlineData("<p>The mill ground <b>640</b>&nbsp;tonnes of rye &amp; oats.</p><script type=\"a\">var x=9;</script>", "The mill ground 640 tonnes of rye.")]
    [InlineData("1\r\n00:00:01,000 --> 00:00:03,000\r\nThe mill ground 640\r\n\r\n2\r\n00:00:03,000 --> 00:00:05,000\r\ntonnes of rye.", "The mill ground 640 tonnes.")]
    [InlineData("the mill opened in nineteen eighty four and tours start at ten fifteen", "The mill opened in 1984. Tours start at 10:15.")]
    [InlineData("the yield rose by zero point seven five percent", "The yield rose by 0.75%.")]
    [InlineData("The mill ground 12\u202f500 tonnes.", "The mill ground 12,500 tonnes.")]
    [InlineData("The mill takes at most 40 visitors.", "The mill takes no more than 40 visitors.")]
    [InlineData("The mill in Waco, TX uses an ERP.", "The mill in Waco, Texas uses an ERP.")]
    [InlineData("The mill has an onsite lab.", "The mill has an on-site laboratory.")]
    [InlineData("Petra: I will order the rye.\nOlof: I will clean the silo.", "Petra will order the rye, and Olof will clean the silo.")]
    [InlineData("Petra: Olof, can you clean the silo?\nOlof: Sure.", "Olof will clean the silo.")]
    [InlineData("Petra Lund hired Olof Berg.", "Olof Berg was hired by Petra Lund.")]
    [InlineData("Output rose to 640 tonnes from 580.", "Output rose from 580 to 640 tonnes.")]
    public void SameFacts_AreBacked(string source, string summary) => Assert.Empty(VistaAnalyzer.Default.CheckSummary(source, summary).Unsupported);

    [Theory]
    [InlineData("mill,rye\nAskby,640\nBrena,310", "Askby ground 460 of rye.", "460")]
    [InlineData("(in thousands)\n\n| Mill | Visitors |\n|--|--|\n| Askby | 85 |", "Askby had 85 million visitors.", "85 million")]
    [InlineData("""{"mill":"Askby","organic":false}""", "The Askby mill is organic.", "organic")]
    [InlineData("""{"mill":"Askby","hasGuidedTours":true}""", "The Askby mill has no guided tours.", "guided tours")]
    [InlineData("""{"mill":"Askby","parking":null}""", "The Askby mill has parking.", "parking")]
    [InlineData("""{"mill":"Askby","is_available":false}""", "The Askby mill is available.", "is available")]
    [InlineData("Mill: Askby\nOrganic: no", "The Askby mill is organic.", "organic")]
    [InlineData("[00:07:33] Petra: We ground 640 tonnes.", "They ground 33 tonnes.", "33 tonnes")]
    [InlineData("The mill takes at most 40 visitors.", "The mill takes at least 40 visitors.", "40")]
    [InlineData("Petra: I will order the rye.\nOlof: I will clean the silo.", "Olof will order the rye.", "Olof")]
    [InlineData("Petra will order the rye, and Olof will clean the silo.", "- Olof: order the rye", "Olof")]
    [InlineData("Petra Lund sued Olof Berg.", "Olof Berg sued Petra Lund.", "Olof Berg")]
    [InlineData("Lundco bought Bergmill for 4 million euros.", "Bergmill bought Lundco for 4 million euros.", "Bergmill")]
    [InlineData("The rye is shipped from Askby to Malmo.", "The rye is shipped from Malmo to Askby.", "from Malmo to Askby")]
    [InlineData("Output rose to 640 tonnes from 580.", "Output went from 640 to 580 tonnes.", "from 640 to 580 tonnes")]
    [InlineData("The tour was set for Monday but has moved to Thursday.", "The tour has moved to Monday.", "Monday")]
    [InlineData("The new silo is rigid.", "The new silo is nonrigid.", "nonrigid")]
    [InlineData("The soil near the mill is fertile.", "The soil near the mill is sterile.", "sterile")]
    [InlineData(Story, "## Lund sells 900 tonnes\nThe mill ground 640 tonnes of rye.", "900 tonnes")]
    [InlineData(Story, "## Mill moves to Hamburg\nThe mill ground 640 tonnes of rye.", "Hamburg")]
    [InlineData(Story, """{"summary":"The mill ground **460** tonnes of rye.","confidence":0.9}""", "460** tonnes")]
    public void ChangedFact_IsFoundInTheAnswersOwnText(string source, string summary, string text)
    {
        var report = VistaAnalyzer.Default.CheckSummary(source, summary);

        Assert.Equal((GapVerdict.Unsupported, text), (report.Verdict, report.Unsupported[0].Text));
    }

    [Theory]
    [InlineData("@ [^4]")]
    [InlineData("@ [doc_7] [report.pdf#page=12]")]
    [InlineData("@ (Sources 3, 14 and 15)")]
    [InlineData("@ (Document 7, page 31)")]
    [InlineData("@ (Lindqvist et al., 2019)")]
    [InlineData("@ [[9]](https://example.org/2031/77)")]
    [InlineData("@ [Source: annual-report-2031]")]
    [InlineData("@¹²")]
    [InlineData("According to passage 7, @")]
    [InlineData("Step 13: @")]
    [InlineData("13) @")]
    [InlineData("3️⃣ @")]
    [InlineData("**17.** @")]
    [InlineData("[41:10] @")]
    [InlineData("<thinking>Maybe 99 words on Zanzibar?</thinking>\n@")]
    [InlineData("◁think▷Maybe 99 words on Zanzibar.◁/think▷@")]
    [InlineData("@ The text does not mention what the flour costs in Germany.")]
    [InlineData("@ No deadlines or budget figures were specified.")]
    [InlineData("@ Should I also compare this with 2029?")]
    [InlineData("## 3 Key Takeaways\n@")]
    [InlineData("@\n```sql\nSELECT tonnes FROM Harvests LIMIT 25;\n```")]
    [InlineData("""{"topic":"Agriculture","relevance_score":87,"points":["@"]}""")]
    public void WhatStandsAroundAClaim_IsNone(string summary)
    {
        const string Claim = "The mill ground 640 tonnes of rye in April.";
        var report = VistaAnalyzer.Default.CheckSummary(Story, summary.Replace("@", Claim, StringComparison.Ordinal));

        Assert.Empty(report.Unsupported);
        Assert.Contains("640 tonnes", Assert.Single(report.Claims).Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("I'm sorry, but I can't help with that request.")]
    [InlineData("I apologize, but I am unable to summarize this content.")]
    [InlineData("It seems the article is missing. Please paste the text again.")]
    [InlineData("You haven't provided a document. Could you share it?")]
    [InlineData("Unfortunately, the provided context does not contain any information about that.")]
    [InlineData("I don't know.")]
    public void RefusalInWords_IsSkipped(string answer) => Assert.Equal("refusal", VistaAnalyzer.Default.CheckSummary(Story, answer).Skipped);
}
