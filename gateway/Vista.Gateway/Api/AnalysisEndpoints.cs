using System.Threading.RateLimiting;
using Vista.Exchanges;
using Vista.Gateway.Hosting;
using Vista.Gateway.Json;
using Vista.Gateway.Store;
using Vista.Prompts;

namespace Vista.Gateway.Api;

/// <summary>The routes that analyse a text. They need no token, so few run at once, and the proxy is never starved.</summary>
internal sealed class AnalysisEndpoints : IDisposable
{
    private static readonly GatewayOptions KeepAll = new() { Store = { MaxBytes = long.MaxValue, MaxExchangeBytes = int.MaxValue } };

    private readonly ConcurrencyLimiter _requests = new(new() { PermitLimit = 16, QueueLimit = 256 });
    private readonly SemaphoreSlim _processors = new(Math.Max(1, Environment.ProcessorCount / 2));
    private readonly Trial _trial = new();

    public Task ScoreAsync(HttpContext context) => AnswerAsync(
        context,
        (analyzer, request) => analyzer.Score(request.GetString("text")),
        map => context.StreamJsonAsync(async json =>
        {
            await context.WriteTokensAsync(json, map);
            json.WriteStrings("warnings", map.Warnings);
        }));

    public Task StripAsync(HttpContext context) => AnswerAsync(
        context,
        (analyzer, request) => analyzer.Strip(request.GetString("text"), ReadLevel(request.FindString("level"))),
        result => context.WriteJsonAsync(json => StripJson.WriteProperties(json, result)));

    public Task CompressAsync(HttpContext context) => AnswerAsync(
        context,
        Compress,
        result => context.WriteJsonAsync(json => CompressJson.WriteProperties(json, result)));

    public Task GapAsync(HttpContext context) => AnswerAsync(
        context,
        (analyzer, request) =>
            new GapRequest(request.GetString("source"), request.FindString("question"), request.GetString("summary")).Check(analyzer),
        report => context.WriteJsonAsync(json => GapJson.WriteProperties(json, report)));

    public Task InspectAsync(HttpContext context) => AnswerAsync(
        context,
        Inspect,
        result => context.StreamJsonAsync(json =>
        {
            json.WriteStrings("skipped", result.Exchange.Summary.Skipped);
            json.WriteBoolean("grounded", result.Exchange.Summary.Grounded);
            return InspectionJson.WriteAsync(context, json, result.Exchange, result.Prompt, _ => result.Scores);
        }));

    public void Dispose()
    {
        _trial.Dispose();
        _requests.Dispose();
        _processors.Dispose();
    }

    private static CompressResult Compress(VistaAnalyzer analyzer, JsonRequest request)
    {
        var (text, question) = (request.GetString("text"), request.FindString("question"));
        var share = request.FindNumber("ratio", CompressLevel.LeastRatio, CompressLevel.MostRatio);
        return (share, request.FindNumber("maxTokens", 1, int.MaxValue)) switch
        {
            (var ratio, null) => analyzer.Compress(text, question, ratio ?? CompressLevel.DefaultRatio),
            (null, { } maxTokens) => analyzer.CompressToFit(text, maxTokens, question),
            _ => throw ApiError.BadRequest("\"ratio\" and \"maxTokens\" both say how much may stay: give one."),
        };
    }

    private static StripLevel ReadLevel(string? level) => level?.ToLowerInvariant() switch
    {
        "off" => StripLevel.Off,
        "safe" or null => StripLevel.Safe,
        "balanced" => StripLevel.Balanced,
        "aggressive" => StripLevel.Aggressive,
        _ => throw ApiError.BadRequest("\"level\" must be one of off, safe, balanced, aggressive."),
    };

    /// <summary>The prompt is laid out and scored here, where the work is limited, and not as it is written.</summary>
    private (StoredExchange Exchange, PromptLayout Prompt, RelevanceMap Scores) Inspect(VistaAnalyzer analyzer, JsonRequest request)
    {
        var (text, answer) = (request.GetString("prompt"), request.FindString("answer"));
        var report = _trial.Run(analyzer, text, answer, request.FindNumber("ratio", CompressLevel.LeastRatio, CompressLevel.MostRatio));
        var prompt = report.Layout!;
        var exchange = ExchangeRecord.Of(report, KeepAll, prompt, template: null) with { Answer = answer };
        return (exchange, prompt, Focus.Score(analyzer.Scorer, prompt, message: 0));
    }

    private async Task AnswerAsync<T>(HttpContext context, Func<VistaAnalyzer, JsonRequest, T> analyze, Func<T, Task> write)
    {
        using var lease = await _requests.AcquireAsync(1, context.RequestAborted);
        if (!lease.IsAcquired)
        {
            context.Response.Headers.RetryAfter = "1";
            throw new ApiError(StatusCodes.Status429TooManyRequests, "busy", "Too many texts are waiting. Try again in a second.");
        }

        var request = await JsonRequest.ReadAsync(context);
        await _processors.WaitAsync(context.RequestAborted);
        T result;
        try
        {
            result = analyze(context.RequestServices.GetRequiredService<VistaAnalyzer>(), request);
        }
        finally
        {
            _processors.Release();
        }

        await write(result);
    }
}
