using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;
using Vista.Exchanges;
using Vista.Extensions.AI;

namespace Vista.SemanticKernel.Contents;

/// <summary>Describes a kernel's functions and their calls, under the names that a connector sends.</summary>
internal static class KernelTools
{
    public static string NameOf(string? plugin, string function) => string.IsNullOrEmpty(plugin) ? function : $"{plugin}-{function}";

    public static ToolCall Describe(FunctionCallContent call) => ToolCalls.Of(NameOf(call.PluginName, call.FunctionName), call.Arguments);

    /// <summary>Gives the functions that the settings offer to the model.</summary>
    public static IReadOnlyList<ToolDefinition> Offered(PromptExecutionSettings? settings, Kernel? kernel)
    {
        try
        {
            var functions = settings?.FunctionChoiceBehavior?.GetConfiguration(new(new ChatHistory()) { Kernel = kernel }).Functions;
            return [.. (functions ?? []).Select(function =>
                RequestOptions.Define(function) with { Name = NameOf(function.PluginName, function.Metadata.Name) })];
        }
        catch (KernelException)
        {
            // The connector meets the same missing function, and tells the caller.
            return [];
        }
    }
}
