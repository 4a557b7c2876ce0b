using Microsoft.Extensions.DependencyInjection;
using Vista;
using Vista.Extensions.AI;
using Vista.SemanticKernel;
using Vista.SemanticKernel.ChatCompletion;

namespace Microsoft.SemanticKernel;

/// <summary>Adds Vista to a kernel, and reads its reports.</summary>
public static class VistaKernelExtensions
{
    /// <summary>
    /// Adds the filters that score, strip and gap-check every prompt function. Calling this again only changes the options.
    /// </summary>
    /// <param name="builder">The kernel's builder.</param>
    /// <param name="configure">Changes the options, after the app's <c>Vista</c> section is bound to them.</param>
    /// <returns>The same builder. Making the kernel throws <see cref="VistaException"/> for a setting that cannot be used.</returns>
    public static IKernelBuilder AddVista(this IKernelBuilder builder, Action<VistaClientOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(builder);
        builder.Services.AddVista(configure);
        return builder;
    }

    /// <summary>
    /// Wraps each chat completion service that has been added so far, to cover the calls that no filter sees: direct ones,
    /// an agent's, and a tool loop's later requests. They use the options of <see cref="AddVista"/>.
    /// </summary>
    /// <param name="builder">The kernel's builder.</param>
    /// <returns>The same builder.</returns>
    /// <exception cref="InvalidOperationException">No chat completion service has been added yet.</exception>
    public static IKernelBuilder AddVistaToChatCompletion(this IKernelBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        ChatCompletionDecoration.Apply(builder.Services.AddVista());
        return builder;
    }

    /// <summary>Changes Vista's options for the invocations that are given these arguments, and for the functions that they call.</summary>
    /// <param name="arguments">The arguments. No value is added to them, and a copy of them does not carry the change.</param>
    /// <param name="configure">Changes a copy of the kernel's options.</param>
    /// <returns>The same arguments.</returns>
    public static KernelArguments WithVista(this KernelArguments arguments, Action<VistaClientOptions> configure) =>
        AttachedOverrides.Attach(arguments, configure);

    /// <summary>Changes Vista's options for the calls that are given these settings.</summary>
    /// <typeparam name="TSettings">The connector's type of settings.</typeparam>
    /// <param name="settings">The settings. No value is added to them, and a clone of them does not carry the change.</param>
    /// <param name="configure">Changes a copy of the service's options.</param>
    /// <returns>The same settings.</returns>
    public static TSettings WithVista<TSettings>(this TSettings settings, Action<VistaClientOptions> configure)
        where TSettings : PromptExecutionSettings => AttachedOverrides.Attach(settings, configure);

    /// <summary>Gets the report of the exchange that gave this result.</summary>
    /// <param name="result">The result of a prompt function.</param>
    /// <returns>The report, or null when no model was asked.</returns>
    public static ExchangeReport? GetVistaReport(this FunctionResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return AttachedReports.Find(result.Metadata);
    }

    /// <summary>Gets the report of the exchange that gave this message.</summary>
    /// <param name="message">An answer that was not streamed.</param>
    /// <returns>The report, or null when the message did not pass Vista.</returns>
    public static ExchangeReport? GetVistaReport(this ChatMessageContent message)
    {
        ArgumentNullException.ThrowIfNull(message);
        return AttachedReports.Find(message);
    }
}
