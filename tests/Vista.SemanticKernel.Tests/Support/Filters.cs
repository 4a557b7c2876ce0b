using Microsoft.SemanticKernel;

namespace Vista.Testing;

internal sealed class RenderFilter(Func<PromptRenderContext, Func<PromptRenderContext, Task>, Task> run) : IPromptRenderFilter
{
    public Task OnPromptRenderAsync(PromptRenderContext context, Func<PromptRenderContext, Task> next) => run(context, next);
}

internal sealed class FunctionFilter(Func<FunctionInvocationContext, Func<FunctionInvocationContext, Task>, Task> run)
    : IFunctionInvocationFilter
{
    public Task OnFunctionInvocationAsync(FunctionInvocationContext context, Func<FunctionInvocationContext, Task> next) =>
        run(context, next);
}

internal sealed class AfterToolFilter(Action<AutoFunctionInvocationContext> run) : IAutoFunctionInvocationFilter
{
    public async Task OnAutoFunctionInvocationAsync(AutoFunctionInvocationContext context, Func<AutoFunctionInvocationContext, Task> next)
    {
        await next(context);
        run(context);
    }
}
