namespace Vista.Gateway.Demo;

/// <summary>Questions about meetings. Their answers draw on most of the transcript, so a deep cut loses the evidence.</summary>
internal static class MeetingTraffic
{
    private static readonly string[] People = ["Amara", "Jonas", "Priya", "Mateo", "Ingrid", "Kenji", "Noor"];

    private static readonly string[] Tasks =
    [
        "order new brake pads for the workshop", "ask the council about a station by the hospital", "rewrite the winter timetable",
        "test the payment screen on older phones", "count the empty docks at the railway", "hire two drivers for the night vans",
        "send the insurer our accident figures", "repaint the racks along the river",
    ];

    public static DemoSample Actions(int call)
    {
        var (chair, owners) =
            (People[call % People.Length], Enumerable.Range(1, 3).Select(i => People[(call + i) % People.Length]).ToArray());
        var tasks = Enumerable.Range(0, 3).Select(i => Tasks[(call + (3 * i)) % Tasks.Length]).ToArray();
        var prompt = $"""
            Excerpts:
            [1] Opening
            {chair}: Good morning, everyone. Rides were up again last week, mostly thanks to the weather. Let us go round the table.
            {owners[0]}: We had a few complaints too, about bikes on the map that were not there. I will {tasks[0]} by Friday.
            {chair}: Thanks. Did we agree what to tell the people who wrote in after the last meeting?
            {owners[0]}: They have all had an apology and a voucher. Two of them wrote back to thank us, which does not happen often.

            [2] Budget
            {chair}: Nice to hear. Is the budget still on track?
            {owners[1]}: It is, with a little to spare, because the new docks came in under the estimate. I will {tasks[1]} next week.

            [3] Depot
            {chair}: And how are things at the depot? I heard that the roof was leaking again.
            {owners[2]}: Sorry, my microphone was off. The landlord has patched it. I will {tasks[2]} before the holidays.
            {owners[1]}: While we are on the depot, the lease runs out next summer, and the rent in that street has gone up a lot.
            {owners[2]}: There is an empty warehouse behind the ferry terminal. It is smaller, but the vans could park indoors.
            {owners[0]}: The mechanics would like that. They have been asking for a warmer place to work since last winter.

            [4] Other business
            {owners[1]}: The newspaper wants to write about the cargo bikes, and has asked for some photographs of families using them.
            {owners[0]}: We have a few from the spring festival, though we would need to check that everyone in them has said yes.
            {owners[2]}: The school by the park has also written to us. They would like a cycling lesson for their older pupils.
            {owners[1]}: We did one two years ago, and it went down well, but it took three people away from the depot for a whole day.
            {chair}: That deserves a meeting of its own, so let us not do it now. Who has anything else? Nobody?
            {chair}: Good. Then we are done early for once, and we meet again on Monday.

            Question: Who agreed to do what after the meeting?
            """;
        return new("A meeting", prompt.ReplaceLineEndings("\n"))
        {
            System = $"You take the minutes of the operations meeting that {chair} chairs. Report only what was said, and by whom.",
            Reply = $"{owners[0]} will {tasks[0]} by Friday. {owners[1]} will {tasks[1]} next week. "
                + $"{owners[2]} will {tasks[2]} before the holidays.",
            Gap = "grounded",
            Compress = "0.2",
            IsDryRun = true,
        };
    }
}
