namespace Vista.Gateway.Demo;

/// <summary>Four applications that answer from the same help pages, each at another stage of tuning.</summary>
internal static class RetrievalTraffic
{
    private const string HelpDeskRules = "You are the help desk of Larkspur Bikes. Answer from the articles that come with the question, "
        + "in one or two sentences. If they do not hold the answer, say so and offer to call a colleague. Never guess a price.";

    /// <summary>Sends ten passages where three would do, and tries compression in a dry run.</summary>
    public static DemoSample HelpDesk(int call) =>
        Ask(call, 10, "Articles:\n{0}\n\nQuestion: {1}")
            with
        { System = HelpDeskRules, Gap = "grounded", Compress = "0.5", IsDryRun = true };

    /// <summary>Has compression and stripping on.</summary>
    public static DemoSample Kiosk(int call) =>
        Ask(call, 8, "Please write a very short reply for a kiosk, and just use these notes.\n\nNotes:\n{0}\n\nQuestion: {1}")
        with
        { Gap = "grounded", Compress = "0.5", Strip = "safe" };

    /// <summary>Is checked, and has not tried compression.</summary>
    public static DemoSample Email(int call) =>
        Ask(call, 8, "Draft a polite email to a customer, relying only on these sources.\n\nSources:\n{0}\n\nQuestion: {1}")
            with
        { Gap = "grounded" };

    /// <summary>Is not checked at all.</summary>
    public static DemoSample SiteSearch(int call) =>
        Ask(call, 5, "Give the answer box above our website's search results.\n\nSearch results:\n{0}\n\nQuery: {1}");

    private static DemoSample Ask(int call, int passages, string frame)
    {
        // The retriever is a good one: the page that answers is always among the first three.
        var (all, rank) = (HelpArticles.All, call % 7 / 3);
        var found = Enumerable.Range(0, passages)
            .Select(place => all[(call + all.Count + place - rank) % all.Count])
            .Select((article, place) => $"[{place + 1}] {article.Title}\n{article.Text}");
        var (title, _, question, answer) = all[call % all.Count];
        return new(title, string.Format(null, frame, string.Join("\n\n", found), question))
        {
            Reply = call % 11 == 4 ? $"{answer} Members of the Platinum Club also get 25 euros of credit every month." : answer,
            User = $"rider-{call % 5}",
        };
    }
}
