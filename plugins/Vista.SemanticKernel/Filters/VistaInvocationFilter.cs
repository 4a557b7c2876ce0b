using System.Reflection;
using Microsoft.SemanticKernel;
using Vista.Extensions.AI;

namespace Vista.SemanticKernel.Filters;

/// <summary>
/// Gives every function a call of its own, so that a prompt in a template or a tool is never taken for the one around it.
/// </summary>
internal sealed class VistaInvocationFilter(VistaLayer layer) : IFunctionInvocationFilter
{
    private static readonly MethodInfo Watch = typeof(Invocation).GetMethod(nameof(Invocation.WatchAsync))!;

    public async Task OnFunctionInvocationAsync(FunctionInvocationContext context, Func<FunctionInvocationContext, Task> next)
    {
        var invocation = new Invocation(layer, context);
        if (!context.IsStreaming)
        {
            await invocation.InvokeAsync(context, next).ConfigureAwait(false);
            return;
        }

        // A streamed function has not started when this returns, and the caller chose the type of its chunks.
        await next(context).ConfigureAwait(false);
        if (context.Result.ValueType?.GetInterfaces().FirstOrDefault(IsStream) is { } stream)
        {
            var watch = Watch.MakeGenericMethod(stream.GenericTypeArguments);
            context.Result = new(context.Result, watch.Invoke(invocation, [context.Result.GetValue<object>(), CancellationToken.None]));
        }
    }

    private static bool IsStream(Type type) => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IAsyncEnumerable<>);
}
