using Microsoft.Extensions.AI;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;

namespace Vista.Testing;

/// <summary>Makes and calls kernels that use the real OpenAI connector.</summary>
internal static class Kernels
{
    public static PromptExecutionSettings AutoTools => new() { FunctionChoiceBehavior = FunctionChoiceBehavior.Auto() };

    public static IKernelBuilder Kernel(this Provider provider) =>
        Microsoft.SemanticKernel.Kernel.CreateBuilder().AddOpenAIChatCompletion(Provider.Model, provider.Client());

    public static IKernelBuilder Kernel(this ChatClientBuilder pipeline)
    {
        var builder = Microsoft.SemanticKernel.Kernel.CreateBuilder();
        builder.Services.AddSingleton(pipeline.Build());
        return builder;
    }

    public static Kernel WithTool(this Kernel kernel, KernelFunction tool)
    {
        kernel.Plugins.AddFromFunctions("tools", [tool]);
        return kernel;
    }

    public static Kernel WithLookup(this Kernel kernel) => kernel.WithTool(kernel.CreateFunctionFromMethod(() => Texts.Source, "lookup"));

    public static async Task<string> AskAsync(this Kernel kernel, bool stream, string prompt, KernelArguments? arguments = null) => stream
        ? string.Concat(
            await kernel.InvokePromptStreamingAsync(prompt, arguments, cancellationToken: Clients.Token).ToListAsync(Clients.Token))
        : (await kernel.InvokePromptAsync(prompt, arguments, cancellationToken: Clients.Token)).ToString();

    public static async Task<string> ChatAsync(
        this Kernel kernel, bool stream, ChatHistory history, PromptExecutionSettings? settings = null)
    {
        var chat = kernel.GetRequiredService<IChatCompletionService>();
        return stream
            ? string.Concat(
                await chat.GetStreamingChatMessageContentsAsync(history, settings, kernel, Clients.Token).ToListAsync(Clients.Token))
            : (await chat.GetChatMessageContentAsync(history, settings, kernel, Clients.Token)).ToString();
    }
}
