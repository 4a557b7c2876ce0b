using Vista.Exchanges;
using Vista.Gateway.Demo;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Commands.Serve;

/// <summary>Loads and compiles the analysis, so that the first caller does not wait for it. Nothing is recorded.</summary>
internal static class WarmUp
{
    public static Task StartAsync(GatewayHost gateway)
    {
        var analyzer = gateway.Services.GetRequiredService<VistaAnalyzer>();
        return Task.Run(() =>
        {
            var prompt = DemoSamples.All[^1].Prompt;
            PromptMessage[] messages = [new(MessageRole.User, prompt)];
            _ = analyzer.Score(prompt).Warnings;
            analyzer.CheckSummary(prompt, StandInAnswer.Compose(messages, StandInAnswer.Careless));

            // Counting tokens takes 40 MB, which a gateway that may never strip should not pay.
            if (gateway.IsDemo)
            {
                analyzer.Strip(prompt, StripLevel.Balanced);
            }
        });
    }
}
