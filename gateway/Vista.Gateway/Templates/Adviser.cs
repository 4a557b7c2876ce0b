using System.Text.Json.Nodes;
using Vista.Compression;
using Vista.Exchanges;
using Vista.Gateway.Store;
using static System.FormattableString;

namespace Vista.Gateway.Templates;

/// <summary>The rules of advice. Each is silent until its share holds at the far end of its confidence interval.</summary>
internal static class Adviser
{
    private const int LeastCalls = 20;

    /// <summary>"Almost never" is at most this share of the answers, and "almost always" all but it. It takes 35 answers to show.</summary>
    private const double Rarely = 0.1;

    /// <summary>OpenAI and Anthropic cache no shorter start of a prompt.</summary>
    private const int LeastCachedTokens = 1024;

    /// <summary>Passages are worth the trouble from this share of the tokens.</summary>
    private const double MuchOfPrompt = 0.4;

    private const double Most = 0.5;

    private static readonly Func<TemplateTotals, Advice?>[] Rules = [CachePrefix, UnusedPassages, Compress, CheckAnswers, TryCompression];

    public static Advice[] For(TemplateTotals totals) =>
        totals.Calls < LeastCalls ? [] : [.. Rules.Select(rule => rule(totals)).OfType<Advice>()];

    private static Advice? CachePrefix(TemplateTotals totals)
    {
        var (changed, system) = (new Share(totals.EarlyChanges.All, totals.Count(Fact.PrefixKept)), totals.Tokens(PartKind.System));
        var isServed = totals.Sum(Fact.PartCached + (byte)PartKind.System) >= Most * system;
        var start = (system + totals.Tokens(PartKind.Tools)) / totals.Calls;
        if (changed.AtLeast <= Most || isServed || start < LeastCachedTokens)
        {
            return null;
        }

        var what = totals.EarlyChanges.AtDate > Most * changed.Count ? "A date or time" : "A value";
        return new(
            "cachePrefix",
            Invariant($"{what} near the top of the system prompt changed in {changed.Count:N0} of {changed.Of:N0} calls. That defeats ")
                + Invariant($"the provider's cache: move it to the end, and the first {start:N0} tokens or so can be cached."));
    }

    private static Advice? UnusedPassages(TemplateTotals totals)
    {
        var most = totals.Reaches.Keys.Select(reach => reach.Sent).DefaultIfEmpty().Max();
        for (var keep = 1; keep < most; keep++)
        {
            var longer = totals.Reaches.Where(reach => reach.Key.Sent > keep).ToList();
            var used = new Share(
                longer.Where(reach => reach.Key.LastUsed > keep).Sum(reach => reach.Value), longer.Sum(reach => reach.Value));
            if (used.AtMost <= Rarely && used.Count <= used.Of * Rarely / 2)
            {
                var which = keep + 1 == most ? Invariant($"Passage {most} is") : Invariant($"Passages {keep + 1} to {most} are");
                return new(
                    "unusedPassages",
                    Invariant($"{which} almost never used ({used.Count:N0} of {used.Of:N0} answers): retrieve only the top {keep}."));
            }
        }

        return null;
    }

    private static Advice? Compress(TemplateTotals totals)
    {
        if (totals.DryRuns.Count == 0 || IsCompressedNow(totals))
        {
            return null;
        }

        // The deepest cut that is safe, or else the mildest that was tried.
        var runs = totals.DryRuns.Where(run => run.Value.Kept.Of >= LeastCalls).OrderBy(run => run.Key).ToList();
        var (ratio, (kept, saved)) = runs.FirstOrDefault(run => run.Value.Kept.AtLeast >= 1 - Rarely, runs.LastOrDefault());
        var seen = Invariant($"Compression at {ratio} would have kept the evidence in");
        if (kept.AtLeast >= 1 - Rarely)
        {
            return new(
                "compress",
                Invariant($"{seen} {kept.Count:N0} of {kept.Of:N0} answers, and saved {saved / kept.Of:N0} tokens a call: turn it on."),
                Setting(totals, Compression(ratio, isDryRun: false)));
        }

        var milder = Math.Round((1 + ratio) / 2, 2);
        return kept.AtMost >= 1 - Rarely ? null : new(
            "keepUncompressed",
            Invariant($"{seen} {(kept.Count == 0 ? "none" : Invariant($"only {kept.Count:N0}"))} of {kept.Of:N0} answers: leave it off")
                + (milder <= CompressLevel.MostRatio ? Invariant($", or try {milder} in a dry run.") : "."),
            milder <= CompressLevel.MostRatio ? Setting(totals, Compression(milder, isDryRun: true)) : null);
    }

    private static Advice? CheckAnswers(TemplateTotals totals) =>
        totals.Count(Fact.Unsupported) > 0 || PassageShare(totals) < MuchOfPrompt || totals.Sum(Fact.Failed) > Most * totals.Calls
            ? null : new(
            "checkAnswers",
            Invariant($"Passages are {100 * PassageShare(totals):0}% of the tokens, and no answer was checked against them: ")
                + "turn on grounded mode to see which are used.",
            Setting(totals, new() { ["Gap"] = "grounded" }));

    private static Advice? TryCompression(TemplateTotals totals)
    {
        var (sent, used) = (totals.Sum(Fact.PassagesSent), totals.Sum(Fact.PassagesUsed));
        var isUntried = totals.Count(Fact.CompressRatio) == 0 && totals.Reaches.Values.Sum() >= LeastCalls;
        var isWorthIt = PassageShare(totals) >= MuchOfPrompt && totals.Tokens(PartKind.Passages) / totals.Calls >= Job.FewestTokens;
        return !isUntried || !isWorthIt || new Share((int)used, (int)sent).AtMost >= Most ? null : new(
            "tryCompression",
            Invariant($"The answers used {used:N0} of {sent:N0} passages: try compression in a dry run, which changes no call."),
            Setting(totals, Compression(CompressLevel.DefaultRatio, isDryRun: true)));
    }

    private static bool IsCompressedNow(TemplateTotals totals) =>
        totals.Latest.Figures.Count(figure => figure.Fact is Fact.CompressSaved or Fact.CompressRatio) == 2;

    private static double PassageShare(TemplateTotals totals) => totals.Tokens(PartKind.Passages) / Math.Max(1, totals.PromptTokens);

    private static JsonObject Compression(double ratio, bool isDryRun) =>
        new() { ["Compress"] = Invariant($"{ratio}"), ["Compression"] = new JsonObject { ["DryRun"] = isDryRun } };

    /// <summary>A setting is for the routes that the template came by, so that it changes as little else as it can.</summary>
    private static string Setting(TemplateTotals totals, JsonObject setting)
    {
        var routes = new JsonObject(totals.Routes.Select(route => KeyValuePair.Create(route, (JsonNode?)setting.DeepClone())));
        return new JsonObject { ["Vista"] = routes.Count == 0 ? setting : new JsonObject { ["Routes"] = routes } }.ToJsonString();
    }
}
