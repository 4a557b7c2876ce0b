using System.Text.Json.Nodes;
using static System.FormattableString;

namespace Vista.Gateway.Demo;

/// <summary>An agent that looks into a charge in three steps. The time at the top of its system prompt keeps it out of the cache.</summary>
internal static class AgentTraffic
{
    private const int Steps = 3;
    private const int RateLimitedCall = 13;

    private const string Policy = """
        You are the billing agent of Larkspur Bikes. You help riders with charges, refunds and memberships, using your tools.

        Begin by finding the rider's account. Never discuss an account with anyone but its holder, and never read out a whole card number.
        Call one tool at a time, and wait for its result before you say anything about it. Do not invent a trip, a station or an amount.

        A trip that ran long because a dock failed is our fault. Compare the time of the return with the station's log, and if the log
        shows a fault within ten minutes of it, refund the whole overtime fee. If it shows none, explain the fee, and offer a voucher only
        to riders who have not had one this year. Refunds go to the card that paid, and never to another card or a bank account.

        Before any change to a membership, tell the rider what will change and what it will cost, and wait for a clear yes. An annual
        membership can be paused once a year, for up to three months. It can be cancelled for a full refund within fourteen days, if no
        trip was made. After that the unused whole months are refunded, less the discount that the annual price gave.

        Hand the conversation to a colleague when the rider reports an injury, disputes a charge with their bank, or asks for a person.
        Write a short note first, so that nobody has to tell the story twice. Keep your replies brief and friendly, without jargon.
        """;

    private static readonly (string Name, string Description, string[] Parameters)[] Tools =
    [
        ("list_trips", "Lists a rider's latest trips, with their stations, minutes and fees.", ["rider", "since"]),
        ("read_station_log", "Gives the faults that a station reported on one day.", ["station", "day"]),
        ("refund_fee", "Refunds a trip's fee to the card that paid it. It cannot be undone.", ["trip", "amount", "reason"]),
        ("issue_voucher", "Adds ride credit to an account, which expires after a year.", ["rider", "amount", "reason"]),
        ("pause_membership", "Pauses an annual membership between two dates.", ["rider", "from", "until"]),
        ("cancel_membership", "Ends a membership, and refunds what the policy allows.", ["rider", "reason"]),
        ("update_card", "Sends the rider a link at which to enter a new card.", ["rider", "channel"]),
        ("send_receipt", "Emails the receipt of a trip or a membership again.", ["rider", "trip", "language"]),
        ("hand_over", "Passes the conversation to a colleague, with a note.", ["rider", "note", "urgency"]),
    ];

    public static DemoSample Step(int call)
    {
        var (rider, step, fee) = (Invariant($"rider-{call / Steps}"), call % Steps, 4 + (call / Steps));
        var trips = Invariant(
            $$"""[{"station": "Mill Lane", "minutes": {{fee * 12}}, "fee": {{fee}}}, {"station": "Old Market", "fee": 0}]""");
        JsonObject[] loop =
        [
            .. Round(0, $$"""{"rider": "{{rider}}", "since": "Monday"}""", trips),
            .. Round(1, """{"station": "Mill Lane", "day": "Monday"}""",
                """{"station": "Mill Lane", "fault": "dock 7 did not register returns"}"""),
        ];
        return new("An agent's step", Invariant($"Why was I charged {fee} euros on Monday? I returned the bike on time."))
        {
            System = Invariant(
                $"The current time is {DateTime.UtcNow.AddSeconds(call):yyyy-MM-dd HH:mm:ss}.\n\n{Policy.ReplaceLineEndings("\n")}"),
            Later = loop[..(2 * step)],
            Tools = [.. Tools.Select(Define)],
            CallsTool = step < Steps - 1 ? Tools[step].Name : null,
            Reply = Invariant(
                $"Dock 7 at Mill Lane did not register returns, so your trip ran to {fee * 12} minutes with a fee of {fee} euros."),
            Model = call == RateLimitedCall ? StandInAnswer.Busy : StandInAnswer.Fair,
            Gap = "grounded",
            User = rider,
        };
    }

    private static JsonObject[] Round(int tool, string arguments, string result) =>
    [
        new() { ["role"] = "assistant", ["tool_calls"] = StandInCompletion.CallOf(Tools[tool].Name, arguments) },
        new() { ["role"] = "tool", ["tool_call_id"] = Tools[tool].Name, ["content"] = result },
    ];

    private static JsonObject Define((string Name, string Description, string[] Parameters) tool)
    {
        var properties = tool.Parameters.Select(name => KeyValuePair.Create<string, JsonNode?>(
            name, new JsonObject { ["type"] = "string", ["description"] = $"The {name}, exactly as the rider or a tool gave it." }));
        var schema = new JsonObject { ["type"] = "object", ["properties"] = new JsonObject(properties) };
        return new()
        {
            ["type"] = "function",
            ["function"] = new JsonObject { ["name"] = tool.Name, ["description"] = tool.Description, ["parameters"] = schema },
        };
    }
}
