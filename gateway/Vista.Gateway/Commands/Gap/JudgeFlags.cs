using System.CommandLine;
using Vista.Gateway.Hosting;
using Vista.Gateway.Json;
using Vista.Gateway.Judging;

namespace Vista.Gateway.Commands.Gap;

/// <summary>The flags of the judge. Its key is none of them, since other users of a machine can read a command line.</summary>
internal sealed class JudgeFlags(Terminal terminal)
{
    private static readonly JudgeOptions Defaults = new();

    private readonly Option<string?> _url = Given.Text(
        "--judge", "URL", $"Send the riskiest claims to this OpenAI-compatible API. Its key is read from {JudgeEndpoint.KeyVariable}.");

    private readonly Option<string?> _model = Given.Text("--judge-model", "NAME", "The model that judges.");
    private readonly Option<int> _claims = Number.Option("--judge-claims", "How many claims to send.", Defaults.MaxClaims, 1, 20);

    private readonly Option<double> _minRisk =
        Number.Option("--judge-min-risk", "The risk from which a claim is sent.", Defaults.MinRisk, 0, 1);

    private readonly Option<int> _timeout =
        Number.Option("--judge-timeout", "How many seconds the judge may take.", (int)Defaults.Timeout.TotalSeconds, 1, 600);

    private readonly Option<string?> _proxy =
        Given.Text("--proxy", "system|none|URL", "Reach the judge through a proxy. system reads HTTPS_PROXY and NO_PROXY.");

    private readonly HashSet<string> _warned = [];

    private Option[] Dependents => [_model, _claims, _minRisk, _timeout, _proxy];

    public void AddTo(Command command) => Array.ForEach([_url, .. Dependents], command.Add);

    /// <summary>Sets the judge, if one is named, and gives the client that the caller must dispose.</summary>
    public JudgeClient? Apply(ParseResult parsed, JudgeOptions options)
    {
        if (parsed.GetValue(_url) is not { } url)
        {
            return Array.Find(Dependents, flag => parsed.GetResult(flag) is { Implicit: false }) is { } idle
                ? throw new VistaException($"{idle.Name} does nothing without --judge.")
                : null;
        }

        var endpoint = new JudgeEndpoint { Url = url, Model = parsed.GetValue(_model), Key = terminal.Variable(JudgeEndpoint.KeyVariable) };
        var client = new JudgeClient(OutboundProxy.Parse(parsed.GetValue(_proxy)));
        var judge = client.For(endpoint)!;
        (options.MaxClaims, options.MinRisk) = (parsed.GetValue(_claims), parsed.GetValue(_minRisk));
        options.Timeout = TimeSpan.FromSeconds(parsed.GetValue(_timeout));
        options.Ask = async (instructions, claims, cancellationToken) =>
        {
            try
            {
                return await judge(instructions, claims, cancellationToken);
            }
            catch (VistaException failure)
            {
                Warn(failure.Message);
                throw;
            }
        };
        return client;
    }

    /// <summary>Checks an answer, and waits for the judge if there is one.</summary>
    public GapReport Check(VistaAnalyzer analyzer, GapRequest request)
    {
        var report = analyzer.JudgeAsync(request.Check(analyzer), request.Source, request.Question, request.Answer)
            .GetAwaiter().GetResult();
        if (report.Judge is JudgeOutcome.Garbled or JudgeOutcome.Timeout)
        {
            Warn(report.Judge == JudgeOutcome.Garbled ? "The judge's reply was garbled." : "The judge ran past --judge-timeout.");
        }

        return report;
    }

    private void Warn(string cause)
    {
        lock (_warned)
        {
            if (_warned.Add(cause))
            {
                terminal.Warn($"{cause} Vista's own verdict stands.");
            }
        }
    }
}
