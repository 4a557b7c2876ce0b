using Microsoft.SemanticKernel;

namespace Vista.SemanticKernel.Filters;

/// <summary>Hands each rendered prompt to the invocation that it belongs to.</summary>
internal sealed class VistaRenderFilter : IPromptRenderFilter
{
    public Task OnPromptRenderAsync(PromptRenderContext context, Func<PromptRenderContext, Task> next) =>
        Invocation.Current is { } invocation && invocation.Function == context.Function
            ? invocation.RenderAsync(context, next)
            : next(context);
}
