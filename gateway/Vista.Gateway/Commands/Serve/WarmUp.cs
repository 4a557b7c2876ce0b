using Vista.Gateway.Api;
using Vista.Gateway.Demo;

namespace Vista.Gateway.Commands.Serve;

/// <summary>Loads and compiles the analysis on another core while the host is built, so that no caller waits for it.</summary>
internal static class WarmUp
{
    /// <summary>Enough for each of the demo's applications to have made one.</summary>
    private const int RetrievalCalls = 16;

    /// <summary>Tries the demo's prompts, of which nothing is recorded.</summary>
    public static Task StartAsync(bool isDemo) => Task.Run(() =>
    {
        using var trial = new Trial();
        var analyzer = VistaAnalyzer.Default;
        foreach (var sample in DemoSamples.All.Concat(DemoTraffic.All().Take(RetrievalCalls)))
        {
            trial.Run(analyzer, sample.Prompt, answer: null, ratio: null);
        }

        var prompt = DemoSamples.All[^1].Prompt;
        trial.Run(analyzer, prompt, StandInAnswer.Compose([new(MessageRole.User, prompt)], StandInAnswer.Careless), ratio: null);

        // Counting tokens takes 40 MB, which a gateway that may never strip should not pay.
        if (isDemo)
        {
            analyzer.Strip(prompt, StripLevel.Balanced);
        }
    });
}
