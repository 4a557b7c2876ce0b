using System.Collections.ObjectModel;
using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.Metrics.Testing;
using OpenTelemetry;
using OpenTelemetry.Trace;

namespace Vista.Yarp.Tests.Calls;

// A tracer listens to the whole process.
[CollectionDefinition(DisableParallelization = true)]
[Collection(typeof(TelemetryTests))]
public sealed class TelemetryTests
{
    private const string Trace = "0af7651916cd43dd8448eb211c80319c";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Call_ExportsAGenAISpanThatParentsTheUpstreamCall(bool isStreaming)
    {
        var exported = new ExportedSpans();
        using var tracer = Sdk.CreateTracerProviderBuilder()
            .AddSource("Vista", "Yarp.ReverseProxy", "System.Net.Http").AddInMemoryExporter(exported).Build();
        await using var proxy = await TestProxy.StartAsync();
        proxy.Provider.AnswerWith(isStreaming ? Samples.OpenAIChat.Stream : Encoding.UTF8.GetBytes(Samples.OpenAIChat.Plain));

        await proxy.PostAsync(
            $"{Samples.ChatPath}?key=SECRET",
            Samples.Chat(Samples.Question, isStreaming),
            $"traceparent: 00-{Trace}-b7ad6b7169203331-01",
            "tracestate: vendor=1",
            "Authorization: Bearer SECRET");

        await Until(() => exported.Read().Any(span => span.Source.Name == "Yarp.ReverseProxy" && span.TraceId.ToString() == Trace));
        var spans = exported.Read().Where(span => span.TraceId.ToString() == Trace).ToArray();
        var call = Assert.Single(spans, span => span.Source.Name == "Vista");
        var upstream = Assert.Single(spans, span => span.ParentSpanId == call.SpanId);
        var sent = proxy.Provider.Request.Headers;
        Assert.Equal((upstream.Id, "vendor=1"), (sent["traceparent"], sent["tracestate"]));
        Assert.Equal(("chat m1", ActivityKind.Client), (call.DisplayName, call.Kind));
        var tags = call.TagObjects.ToDictionary();
        Assert.Equal(["openai", "m2", "a1", "127.0.0.1", isStreaming, 11L, 7L, 4L], new[]
        {
            "gen_ai.provider.name", "gen_ai.response.model", "gen_ai.response.id", "server.address", "gen_ai.request.stream",
            "gen_ai.usage.input_tokens", "gen_ai.usage.output_tokens", "gen_ai.usage.cache_read.input_tokens",
        }.Select(name => tags[name]));
        Assert.Equal(["stop"], Assert.IsType<string[]>(tags["gen_ai.response.finish_reasons"]));
        Assert.NotEmpty(Assert.IsType<int[]>(tags["vista.relevance.positions"]));
        Assert.Equal(isStreaming, tags.ContainsKey("gen_ai.response.time_to_first_chunk"));
        Assert.DoesNotContain("vista.relevance.words", tags.Keys);
        Assert.DoesNotContain("SECRET", string.Concat(spans.SelectMany(span => span.TagObjects)));
    }

    [Fact]
    public async Task FaultInAnalysis_LeavesTheCallIntactAndIsCounted()
    {
        using var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "Vista",
            Sample = (ref _) => throw new InvalidOperationException(),
        };
        ActivitySource.AddActivityListener(listener);
        await using var proxy = await TestProxy.StartAsync();
        using var faults = new MetricCollector<long>(proxy.Services.GetRequiredService<IMeterFactory>(), "Vista", "vista.faults");

        var response = await proxy.ChatAsync();

        Assert.Equal((Samples.Chat(Samples.Question), Samples.OpenAIChat.Plain), (proxy.Provider.Request.Text, await response.TextAsync()));
        Assert.Equal(("fault", 1), (response.Header("x-vista-skipped"), faults.GetMeasurementSnapshot().EvaluateAsCounter()));
    }

    private sealed class ExportedSpans : Collection<Activity>
    {
        public Activity[] Read()
        {
            lock (Items)
            {
                return [.. Items];
            }
        }

        protected override void InsertItem(int index, Activity item)
        {
            lock (Items)
            {
                Items.Add(item);
            }
        }
    }
}
