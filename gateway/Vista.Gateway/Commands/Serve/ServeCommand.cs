using System.CommandLine;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Commands.Serve;

/// <summary><c>vista serve</c>.</summary>
internal static class ServeCommand
{
    public static Command Create(Terminal terminal)
    {
        var upstream = Text("--upstream", "URL", "Send every call here, in place of /openai, /anthropic, /gemini and /ollama.");
        var urls = Text("--urls", "URL", $"Where to listen; several are separated by ';'. The default is {ListenAddresses.Default}.");
        var config = Text("--config", "FILE", "A JSON file with Vista and ReverseProxy sections. It is read again when it changes.");
        var proxy = Text("--proxy", "system|none|URL", "Reach providers through a proxy. With system, HTTPS_PROXY and NO_PROXY are read.");
        var strip = Choice.Of("--strip", "How much to strip from prompts.", StripLevel.Off);
        var demo = new Option<bool>("--demo") { Description = "Answer with a local stand-in, which is no LLM, and send it sample calls." };
        var model = new ModelOptions(terminal);
        var command = new VistaCommand(
            "serve",
            "Runs the gateway, which scores the LLM calls that pass through it.",
            "vista serve --demo",
            "vista serve --upstream http://localhost:11434 --strip safe",
            "vista serve --config vista.json --urls http://localhost:8080")
        {
            upstream, urls, config, proxy, strip, demo,
        };
        model.AddTo(command);
        command.SetAction((parsed, cancellationToken) =>
        {
            if (parsed.GetValue(demo) && parsed.GetValue(upstream) is not null)
            {
                throw new VistaException("--demo never calls a real provider, so it cannot go with --upstream.");
            }

            var files = model.Read(parsed);
            var flags = new Dictionary<string, string?>
            {
                ["Urls"] = parsed.GetValue(urls),
                ["Vista:Upstream"] = parsed.GetValue(upstream),
                ["Vista:Proxy"] = parsed.GetValue(proxy),
                ["Vista:Strip"] = parsed.GetResult(strip) is { Implicit: false } ? parsed.GetValue(strip).ToString() : null,
                ["Vista:Vectors"] = files.Vectors,
                ["Vista:Gam"] = files.Gam,
            };
            var arguments = new GatewayArguments
            {
                Settings = flags.Where(flag => flag.Value is not null).ToDictionary(),
                ConfigPath = parsed.GetValue(config),
                IsDemo = parsed.GetValue(demo),
            };
            return ServeSession.RunAsync(arguments, terminal, cancellationToken);
        });
        return command;
    }

    // An empty value is what a script's unset variable gives, and must not quietly mean the default.
    private static Option<string?> Text(string name, string helpName, string description) => new(name)
    {
        Description = description,
        HelpName = helpName,
        Validators =
        {
            result =>
            {
                if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
                {
                    result.AddError($"{name} is empty.");
                }
            },
        },
    };
}
