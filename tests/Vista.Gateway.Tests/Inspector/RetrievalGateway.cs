using System.Net.Http.Json;
using Microsoft.AspNetCore.Http;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Tests.Inspector;

/// <summary>A gateway that checks answers and tries compression, with the traffic of a help desk and of an agent already in it.</summary>
public sealed class RetrievalGateway : IAsyncLifetime
{
    public const int Questions = 40;
    public const string Question = "When is a cancelled ticket refunded in full?";
    public const string Evidence = "A ticket is refunded in full when it is cancelled at least 48 hours before departure.";
    public const string Invention = "The mayor of Lisbon pays a bonus of 900 dollars.";
    public const string Refusal = "Slow down: <b>30000</b> tokens a minute.";

    private static readonly string[] s_passages =
    [
        "Bicycles travel free on every crossing. Cyclists board before the cars. Tandems must be booked, because the rack holds only four.",
        $"{Evidence} Later cancellations get half of the fare back. Gift vouchers cannot be exchanged for cash.",
        .. Enumerable.Range(3, 12).Select(deck =>
            $"The lounge on deck {deck} has kennels with water bowls. Its cafe serves soup and coffee. Lockers by the stairs take coins."),
    ];

    private FakeServer _provider = null!;
    private (int Status, object Body) _reply;

    public static string Prompt { get; } = "Answer the question from the <b>passages</b> below.\n\n"
        + string.Concat(s_passages.Select((passage, index) => $"[{index + 1}] {passage}\n\n")) + $"Question: {Question}";

    internal TestGateway Gateway { get; private set; } = null!;

    /// <summary>Gets the id of a call whose answer has one backed claim, and then one invented.</summary>
    internal string HalfInvented { get; private set; } = "";

    internal string AgentTurn { get; private set; } = "";

    internal string Refused { get; private set; } = "";

    internal string Unchecked { get; private set; } = "";

    public async ValueTask InitializeAsync()
    {
        _provider = await FakeServer.StartAsync(context =>
        {
            context.Response.StatusCode = _reply.Status;
            return context.Response.WriteAsJsonAsync(_reply.Body);
        });
        Gateway = await TestGateway.StartAsync(
            new GatewayArguments(),
            ("Vista:Upstream", _provider.Address),
            ("Vista:Gap", "grounded"),
            ("Vista:Compress", "0.5"),
            ("Vista:Compression:DryRun", "true"),
            ("Vista:Prices:desk:Input", "2"),
            ("Vista:Prices:desk:Output", "10"));

        for (var call = 1; call < Questions; call++)
        {
            await CallAsync(Ask(Prompt), Answer(new { content = Evidence }));
        }

        HalfInvented = await CallAsync(Ask(Prompt, user: "ingrid"), Answer(new { content = $"{Evidence} {Invention}" }));
        AgentTurn = await CallAsync(AgentRequest(), Answer(new { tool_calls = new[] { ToolCall("cancel_booking") } }));
        Unchecked = await CallAsync(Ask("Describe the glacier."), Answer(new { content = "It is blue." }));
        Refused = await CallAsync(Ask("Describe the valley."), (429, new { error = new { message = Refusal } }));
    }

    public async ValueTask DisposeAsync()
    {
        await Gateway.DisposeAsync();
        await _provider.DisposeAsync();
    }

    private static object Ask(string content, string user = "olaf") =>
        new { model = "desk", user, messages = new[] { new { role = "user", content } } };

    private static (int, object) Answer(object message) => (200, new
    {
        choices = new[] { new { message, finish_reason = "stop" } },
        usage = new { prompt_tokens = 1000, completion_tokens = 50, prompt_tokens_details = new { cached_tokens = 250 } },
    });

    private static object ToolCall(string name) =>
        new { id = name, type = "function", function = new { name, arguments = """{"booking":"K7"}""" } };

    private static object Tool(string name) => new { type = "function", function = new { name, description = "Acts on one booking." } };

    private static object AgentRequest() => new
    {
        model = "agent",
        tools = new[] { Tool("find_booking"), Tool("cancel_booking"), Tool("change_seat") },
        messages = new object[]
        {
            new { role = "system", content = "You look after ferry bookings." },
            new { role = "user", content = "Please cancel booking K7." },
            new { role = "assistant", tool_calls = new[] { ToolCall("find_booking") } },
            new { role = "tool", tool_call_id = "find_booking", content = """{"booking":"K7","to":"Skarvik"}""" },
        },
    };

    private async Task<string> CallAsync(object request, (int, object) reply)
    {
        _reply = reply;
        using var response = await Gateway.Client.PostAsJsonAsync("/v1/chat/completions", request);
        var id = response.Headers.GetValues("x-vista-id").Single();
        await Gateway.GetExchangeAsync(id);
        return id;
    }
}
