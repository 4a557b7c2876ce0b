using Vista.Gateway.Api;
using Vista.Gateway.Commands.Output;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Commands.Serve;

/// <summary>What <c>serve</c> prints once it is ready: its address, the line to paste into a client, and the inspector's link.</summary>
internal static class Banner
{
    public static void Write(Terminal terminal, GatewayHost gateway)
    {
        terminal.Out.WriteLine($"{terminal.Paint("Vista", Ink.Bold)} is listening on {string.Join(" and ", gateway.BoundAddresses)}");
        terminal.Out.WriteLine();
        foreach (var (label, value) in DescribeRoutes(gateway).Concat(DescribeStore(gateway)).Append(("Inspector", InspectorLink(gateway))))
        {
            terminal.Out.WriteLine($"  {terminal.Paint($"{label,-10}", Ink.Dim)} {SafeText.Line(value)}");
        }

        terminal.Out.WriteLine();
        terminal.Out.Flush();
    }

    // The bounds are shown because the default age, an hour, is not what a file leads one to expect.
    private static (string Label, string Value)[] DescribeStore(GatewayHost gateway) =>
        GatewayOptions.Read(gateway.Settings).Store is { Sqlite.Length: > 0 } store
            ? [("Store", $"{store.Sqlite} (Vista:Store:MaxCount is {store.MaxCount}, and MaxAge {store.MaxAge})")]
            : [];

    private static string InspectorLink(GatewayHost gateway) => gateway.Services.GetRequiredService<AdminToken>().Generated is { } token
        ? $"{gateway.Address}/vista/#token={token}"
        : $"{gateway.Address}/vista/ (it asks for Vista:AdminToken)";

    private static (string Label, string Value)[] DescribeRoutes(GatewayHost gateway)
    {
        var address = gateway.Address;
        if (gateway.IsDemo)
        {
            return [("Provider", "a local stand-in, not an LLM: it takes any key, and quotes the prompt"), OpenAI("/v1")];
        }

        if (RouteTable.FindUpstream(gateway.Settings)?.Address is { } upstream)
        {
            // An upstream with a path is a client's base URL already.
            return [("Upstream", UrlRedactor.Redact(upstream)), upstream.Host switch
            {
                "api.anthropic.com" => Anthropic(""),
                "generativelanguage.googleapis.com" when upstream.AbsolutePath == "/" => Gemini(""),
                _ => OpenAI(upstream.AbsolutePath == "/" ? "/v1" : ""),
            }];
        }

        return RouteTable.IsConfigured(gateway.Settings)
            ? [.. gateway.Settings.GetSection("ReverseProxy:Routes").GetChildren().Select(route =>
                ("Base URL", $"{address}/{route["Match:Path"]?.Split('{')[0].Trim('/')}".TrimEnd('/') + $" (route {route.Key})"))]
            : [OpenAI("/openai/v1"), Anthropic("/anthropic"), Gemini("/gemini"), ("Ollama", Assign("OLLAMA_HOST", "/ollama"))];

        (string, string) OpenAI(string path) => ("OpenAI", Assign("OPENAI_BASE_URL", path));
        (string, string) Anthropic(string path) => ("Anthropic", Assign("ANTHROPIC_BASE_URL", path));
        (string, string) Gemini(string path) => ("Gemini", Assign("GOOGLE_GEMINI_BASE_URL", path));
        string Assign(string variable, string path) =>
            OperatingSystem.IsWindows() ? $"$env:{variable} = '{address}{path}'" : $"export {variable}={address}{path}";
    }
}
