namespace Vista.Gateway.Demo;

/// <summary>The calls that the demo makes, so that the inspector has something to show. Their events are made up.</summary>
internal static class DemoSamples
{
    private const string Incident = """
        The checkout service failed for 47 minutes on Tuesday after an expired certificate blocked its calls to the payment processor.
        About 1,200 orders were declined, and 85 customers were charged twice when the mobile app retried.
        Engineers renewed the certificate, refunded the duplicate charges and added an alert that fires 30 days before any expiry.
        The payment processor itself stayed healthy throughout.
        The team will review the alert for the checkout certificate next week.
        """;

    private const string Trial = """
        A trial at 14 hospitals gave 2,300 patients with chronic migraine either a monthly antibody injection or a placebo for one year.
        Patients on the antibody had 6 fewer headache days each month, against 2 fewer on the placebo.
        Nausea and dizziness were the most common side effects, and 3% of patients withdrew because of them.
        The injection did not help patients who also had epilepsy or kidney disease.
        Regulators will decide on approval in the autumn, and insurers have already questioned the price.
        The results were widely discussed.
        """;

    private const string Earnings = """
        The ferry company carried 4.2 million passengers last year, and its revenue rose 12% to 310 million euros.
        Fuel costs fell 8% after the company replaced 3 diesel vessels with electric ones.
        The board approved a new route to the northern islands and a dividend of 40 cents a share.
        Passenger revenue is expected to grow again next year.
        The board will meet again in the spring.
        """;

    public static IReadOnlyList<DemoSample> All { get; } =
    [
        new("A question", "Why does my Postgres query ignore the index on created_at when I filter by date and sort by customer name?"),
        new("A streamed answer", "Plan a three-day hike in the Dolomites for two beginners in September, with no cable cars.")
        {
            System = "You are a careful mountain guide. Never suggest a route that needs climbing gear.",
            IsStreamed = true,
        },
        new("A pasted key, masked", "Our deploy fails with 401 although the key sk-demo-n0tARealKey4Vista7Demo is valid. What now?"),
        new(
            "Stripped around code",
            "Please explain why the following function is actually so slow on a very large list.\n\n"
                + "```python\ndef unique(items):\n    return [x for i, x in enumerate(items) if x not in items[:i]]\n```")
        {
            Strip = "safe",
        },
        new(
            "Filler, stripped",
            "I would really like you to write a short and friendly email to the landlord of the apartment, and basically just explain that "
                + "the heating has been broken since Monday, that the bedroom is very cold at night, and that we do not want to pay the "
                + "full rent until it is repaired. It is quite important that the tone of the email is polite, because we are hoping to "
                + "renew the lease in the spring.")
        {
            Strip = "balanced",
        },
        Summary("A fair summary", "Summarize this incident report.", Incident, StandInAnswer.Fair),
        Summary("A thin summary", "Summarize the following study for a doctor.", Trial, StandInAnswer.Terse),
        Summary("Wrong numbers", "Give me a short summary of these results.", Earnings, StandInAnswer.Careless)
            with { Strip = "balanced" },
    ];

    private static DemoSample Summary(string title, string instruction, string source, string model) =>
        new(title, $"{instruction}\n\n{source.ReplaceLineEndings(" ")}") { Model = model };
}
