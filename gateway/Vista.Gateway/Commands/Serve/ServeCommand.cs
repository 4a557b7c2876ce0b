using System.CommandLine;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Commands.Serve;

/// <summary><c>vista serve</c>.</summary>
internal static class ServeCommand
{
    public static Command Create(Terminal terminal)
    {
        var upstream = Given.Text("--upstream", "URL", "Send every call here, in place of /openai, /anthropic, /gemini and /ollama.");
        var urls = Given.Text("--urls", "URL", $"Where to listen; several are separated by ';'. The default is {ListenAddresses.Default}.");
        var config = Given.Text("--config", "FILE", "A JSON file with Vista and ReverseProxy sections. It is read again when it changes.");
        var proxy = Given.Text("--proxy", "system|none|URL", "Reach providers through a proxy. system reads HTTPS_PROXY and NO_PROXY.");
        var store = Given.Text("--store", "FILE", "Keep exchanges in this SQLite file, so that they outlast a restart.");
        var strip = Choice.Of("--strip", "How much to strip from prompts.", StripLevel.Off);
        var compress = Given.Text("--compress", "off|lossless|RATIO", "How much of passages and tool results may stay, from 0.05 to 0.95.");
        var gap = Choice.Of("--gap", "What to check: auto is summaries, and grounded adds answers from passages.", GapMode.Auto);
        var demo = new Option<bool>("--demo") { Description = "Answer with a local stand-in, which is no LLM, and send it sample calls." };
        var model = new ModelOptions(terminal);
        var command = new VistaCommand(
            "serve",
            "Runs the gateway, which scores the LLM calls that pass through it.",
            "vista serve --demo",
            "vista serve --upstream http://localhost:11434 --strip safe",
            "vista serve --config vista.json --urls http://localhost:8080")
        {
            upstream, urls, config, proxy, store, strip, compress, gap, demo,
        };
        model.AddTo(command);
        command.SetAction((parsed, cancellationToken) =>
        {
            if (parsed.GetValue(demo) && parsed.GetValue(upstream) is not null)
            {
                throw new VistaException("--demo never calls a real provider, so it cannot go with --upstream.");
            }

            if (parsed.GetValue(compress) is { } level && !CompressLevel.TryParse(level, out _))
            {
                throw new VistaException($"--compress is '{level}', but must be {CompressLevel.Choices}.");
            }

            var files = model.Read(parsed);
            var flags = new Dictionary<string, string?>
            {
                ["Urls"] = parsed.GetValue(urls),
                ["Vista:Upstream"] = parsed.GetValue(upstream),
                ["Vista:Proxy"] = parsed.GetValue(proxy),
                ["Vista:Store:Sqlite"] = parsed.GetValue(store),
                ["Vista:Strip"] = parsed.GetResult(strip) is { Implicit: false } ? parsed.GetValue(strip).ToString() : null,
                ["Vista:Compress"] = parsed.GetValue(compress),
                ["Vista:Gap"] = parsed.GetResult(gap) is { Implicit: false } ? parsed.GetValue(gap).ToString() : null,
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
}
