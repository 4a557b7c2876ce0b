using System.Diagnostics;
using System.Globalization;
using System.IO.Hashing;
using System.Text;
using System.Text.Json;

namespace Vista.Benchmarks.Servers;

/// <summary>
/// A provider that answers at once, as the query tells it: <c>answer</c> or <c>grounded</c> picks a prepared answer, <c>chunks</c> and
/// <c>pause</c> (ms) make a stream, <c>tag</c> is echoed, and <c>fault</c> is <c>status</c>, <c>drop</c> or <c>cut</c>.
/// </summary>
internal static class Upstream
{
    public const string BodyHashHeader = "x-body-hash";
    public const string Summaries = "answer", RetrievalAnswers = "grounded";

    /// <summary>Below this path it is a judge that fails, each time in the next of four ways.</summary>
    public const string JudgePath = "/judge";

    private static int _judged;

    public static Task RunAsync()
    {
        var answers = Corpus.Summaries.Select(summary => Encoding.UTF8.GetBytes(Answer(summary))).ToArray();
        var grounded = Retrieval.Answers.Select(answer => Encoding.UTF8.GetBytes(Answer(answer))).ToArray();
        var app = QuietServer.CreateBuilder().Build();
        app.Run(async context =>
        {
            var (query, response) = (context.Request.Query, context.Response);
            await ReadBodyAsync(context, hash: query.ContainsKey("tag"));
            if (context.Request.Path.StartsWithSegments(JudgePath))
            {
                await FailAsJudgeAsync(context);
            }
            else if (query["fault"] == "drop")
            {
                context.Abort();
            }
            else if (query.ContainsKey("chunks"))
            {
                await StreamAsync(context);
            }
            else
            {
                var answer = query["tag"] is [{ } tag] ? Encoding.UTF8.GetBytes(Answer(tag))
                    : query.ContainsKey(RetrievalAnswers) ? grounded[Number(query, RetrievalAnswers)]
                    : answers[Number(query, Summaries)];
                response.StatusCode = query["fault"] == "status" ? 503 : 200;
                (response.ContentType, response.ContentLength) = ("application/json", answer.Length);
                await response.BodyWriter.WriteAsync(answer);
            }
        });
        return app.ServeAsync();
    }

    public static string Answer(string text) => JsonSerializer.Serialize(new
    {
        id = "chatcmpl-1",
        model = "small",
        choices = new[] { new { index = 0, message = new { role = "assistant", content = text }, finish_reason = "stop" } },
        usage = new { prompt_tokens = 1300, completion_tokens = 130 },
    });

    /// <summary>Gives the whole of a tagged stream.</summary>
    public static string WholeStream(string tag, int chunks) =>
        string.Concat(Enumerable.Range(0, chunks).Select(i => Chunk($"{tag} {i} ", i == chunks - 1)));

    private static string Chunk(string text, bool isLast) =>
        $$"""data: {"id":"chatcmpl-1","model":"small","choices":[{"index":0,"delta":{"content":"{{text}}"},"finish_reason":"""
        + (isLast ? "\"stop\"}]}\n\ndata: [DONE]\n\n" : "null}]}\n\n");

    /// <summary>Each chunk holds the tag and its number or, without a tag, the moment that it was sent.</summary>
    private static async Task StreamAsync(HttpContext context)
    {
        var query = context.Request.Query;
        context.Response.ContentType = "text/event-stream";
        for (int i = 0, count = Number(query, "chunks"); i < count && !context.RequestAborted.IsCancellationRequested; i++)
        {
            await Task.Delay(i == 0 ? 0 : Number(query, "pause"));
            if (query["fault"] == "cut" && i == count / 2)
            {
                context.Abort();
                return;
            }

            await context.Response.WriteAsync(
                Chunk(query["tag"] is [{ } tag] ? $"{tag} {i} " : $"@{Stopwatch.GetTimestamp()}@", i == count - 1));
        }
    }

    private static async Task FailAsJudgeAsync(HttpContext context)
    {
        switch (Interlocked.Increment(ref _judged) % 4)
        {
            case 0:
                context.Response.StatusCode = StatusCodes.Status500InternalServerError;
                break;
            case 1:
                context.Abort();
                break;
            case 2:
                context.Response.ContentType = "application/json";
                await context.Response.WriteAsync(Answer("I would rather not say."));
                break;
            default:
                await Task.Delay(Timeout.Infinite, context.RequestAborted).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                break;
        }
    }

    private static async Task ReadBodyAsync(HttpContext context, bool hash)
    {
        if (!hash)
        {
            await context.Request.BodyReader.CopyToAsync(Stream.Null);
            return;
        }

        var hasher = new XxHash3();
        await hasher.AppendAsync(context.Request.Body);
        context.Response.Headers[BodyHashHeader] = Convert.ToHexString(hasher.GetCurrentHash());
    }

    private static int Number(IQueryCollection query, string name) =>
        int.Parse(query[name].FirstOrDefault() ?? "0", CultureInfo.InvariantCulture);
}
