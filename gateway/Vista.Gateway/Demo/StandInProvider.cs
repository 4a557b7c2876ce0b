using System.Text.Json;
using Vista.Exchanges;
using Vista.Gateway.Api;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Demo;

/// <summary>The demo's provider. It speaks OpenAI's chat API, and is no LLM: see <see cref="StandInAnswer"/>.</summary>
internal static class StandInProvider
{
    /// <summary>Where the gateway serves it to callers that want it without Vista in between.</summary>
    public const string DirectPath = "/vista/demo";

    private const int MaxBytes = 64 * 1024 * 1024;

    /// <summary>Starts it on a free loopback port, so that the demo's calls cross a real socket wherever the gateway listens.</summary>
    public static async Task<WebApplication> StartAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore();
        builder.Services.AddSingleton<IHostLifetime, OwnedLifetime>();
        var app = builder.Build();
        app.Urls.Add("http://127.0.0.1:0");
        app.Run(AnswerAsync);
        await app.StartAsync();
        return app;
    }

    public static async Task AnswerAsync(HttpContext context)
    {
        try
        {
            if (!HttpMethods.IsPost(context.Request.Method)
                || !context.Request.Path.Value!.EndsWith("/chat/completions", StringComparison.Ordinal))
            {
                throw ApiError.NotFound("The demo's stand-in answers only POST /v1/chat/completions. The inspector is at /vista/.");
            }

            var request = await JsonRequest.ReadAsync(context, MaxBytes);
            var messages = ReadMessages(request.Root);
            var model = request.FindString("model");
            if (model == StandInAnswer.Busy)
            {
                throw new ApiError(
                    StatusCodes.Status429TooManyRequests, "rate_limit_exceeded", $"Rate limit reached for {model}. Try again in 20s.");
            }

            var answer = Inside(request, "prediction")?.FindString("content") ?? StandInAnswer.Compose(messages, model);
            var completion = new StandInCompletion(messages, answer)
            {
                ToolsLength = request.Root.TryGetProperty("tools", out var tools) ? tools.GetRawText().Length : 0,
                Tool = Inside(Inside(request, "tool_choice"), "function")?.FindString("name"),
            };
            var wantsUsage = request.Root.TryGetProperty("stream_options", out var options) && IsTrue(options, "include_usage");
            await (IsTrue(request.Root, "stream") ? completion.StreamAsync(context, wantsUsage) : completion.WriteAsync(context));
        }
        catch (ApiError error)
        {
            await error.WriteAsync(context);
        }
    }

    private static JsonRequest? Inside(JsonRequest? parent, string name) =>
        parent is { Root: var root } && root.TryGetProperty(name, out var value) && value.ValueKind == JsonValueKind.Object
            ? new(value) : null;

    private static bool IsTrue(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var value) && value.ValueKind == JsonValueKind.True;

    private static PromptMessage[] ReadMessages(JsonElement root) =>
        root.TryGetProperty("messages", out var messages) && Objects(messages).Select(ReadMessage).ToArray() is [_, ..] read
            ? read
            : throw ApiError.BadRequest("\"messages\" must be an array of at least one message.");

    private static PromptMessage ReadMessage(JsonRequest message)
    {
        var role = message.FindString("role") switch
        {
            "system" or "developer" => MessageRole.System,
            "assistant" => MessageRole.Assistant,
            "tool" => MessageRole.Tool,
            _ => MessageRole.User,
        };
        return message.Root.TryGetProperty("content", out var parts) && parts.ValueKind == JsonValueKind.Array
            ? new PromptMessage(role, [.. Objects(parts).Select(part => part.FindString("text") ?? "")])
            : new PromptMessage(role, message.FindString("content") ?? "");
    }

    private static IEnumerable<JsonRequest> Objects(JsonElement array) => array.ValueKind == JsonValueKind.Array
        ? array.EnumerateArray().Where(item => item.ValueKind == JsonValueKind.Object).Select(item => new JsonRequest(item))
        : [];
}
