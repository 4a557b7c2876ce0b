using System.Runtime.CompilerServices;
using Microsoft.SemanticKernel;
using Vista.Exchanges;
using Vista.Extensions.AI;
using Vista.SemanticKernel.Contents;
using Vista.SemanticKernel.Prompts;

namespace Vista.SemanticKernel.Filters;

/// <summary>One run of a kernel function, which the two filters share. A function that renders no prompt leaves no trace.</summary>
internal sealed class Invocation
{
    private static readonly AsyncLocal<Invocation?> Ambient = new();

    private readonly ModelCall _call;
    private ModelInfo _model = ModelInfo.Unknown;
    private PromptRenderContext? _render;
    private string? _sent;
    private string? _retry;

    public Invocation(VistaLayer layer, FunctionInvocationContext context)
    {
        Function = context.Function;
        Overrides = Current?.Overrides;

        // A template hands its own arguments on to the functions that it calls.
        if (context.Arguments != Current?.Arguments)
        {
            foreach (var settings in context.Arguments.ExecutionSettings?.Values ?? [])
            {
                Overrides += AttachedOverrides.Find(settings);
            }

            Overrides += AttachedOverrides.Find(context.Arguments);
        }

        Arguments = context.Arguments;
        _call = layer.NewCall(Overrides);
    }

    public static Invocation? Current => Ambient.Value;

    public KernelFunction Function { get; }

    /// <summary>Gets the changes to the options that this invocation, and those around it, asked for.</summary>
    public Action<VistaClientOptions>? Overrides { get; }

    private KernelArguments Arguments { get; }

    public async Task InvokeAsync(FunctionInvocationContext context, Func<FunctionInvocationContext, Task> next)
    {
        Ambient.Value = this;
        var (result, report) = await _call.SendAsync(SendAsync, SendAgainAsync, Read, context.CancellationToken).ConfigureAwait(false);
        if (report is not null)
        {
            // The metadata outlives the result when an outer filter replaces the value.
            result = new(result) { Metadata = new Dictionary<string, object?>(result.Metadata ?? new Dictionary<string, object?>()) };
            AttachedReports.Attach(result.Metadata, report);
            AttachedReports.Attach(result.GetValue<object>() as ChatMessageContent, report);
        }

        context.Result = result;

        async Task<FunctionResult> SendAsync()
        {
            await next(context).ConfigureAwait(false);
            return context.Result;
        }

        Task<FunctionResult> SendAgainAsync(FunctionResult first, string feedback)
        {
            _retry = new RenderedPrompt(_sent!).Then(Read(first)?.Text ?? "", feedback, KernelModels.TakesMessages(context.Kernel));
            _render = null;
            return SendAsync();
        }
    }

    public async IAsyncEnumerable<T> WatchAsync<T>(IAsyncEnumerable<T> chunks, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        var answer = new KernelAnswer();
        Ambient.Value = this;
        var watched = _call.StreamAsync(() => chunks, chunk => answer.Add(chunk), () => answer.Build(_model), cancellationToken);
        await foreach (var chunk in watched.ConfigureAwait(false))
        {
            yield return chunk;
            Ambient.Value = this;
        }
    }

    public async Task RenderAsync(PromptRenderContext context, Func<PromptRenderContext, Task> next)
    {
        _render = context;
        if (_retry is not null)
        {
            // Rendering again would run the template's functions again.
            context.RenderedPrompt = _retry;
            return;
        }

        await next(context).ConfigureAwait(false);
        if (context.RenderedPrompt is not { } text || (context.Result is not null && !context.IsStreaming))
        {
            return;
        }

        var prompt = new RenderedPrompt(text);
        _sent = _call.Begin(text, () => Describe(prompt, context), prompt.Edit, isOrigin: true);
        if (!ReferenceEquals(_sent, text))
        {
            context.RenderedPrompt = _sent;
        }
    }

    private ExchangeRequest Describe(RenderedPrompt prompt, PromptRenderContext context)
    {
        _model = KernelModels.Selected(context);
        return KernelMessages.Request(prompt.Messages, context.ExecutionSettings, context.Kernel, _model, "kernel", context.IsStreaming);
    }

    // A filter that sets a result, as a cache does, keeps the kernel from asking the model.
    private ExchangeAnswer? Read(FunctionResult result) =>
        _render is { Result: null } ? new KernelAnswer().Add(result.GetValue<object>()).Build(_model) : null;
}
