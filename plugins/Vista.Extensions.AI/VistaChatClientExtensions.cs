using Vista;
using Vista.Extensions.AI;

namespace Microsoft.Extensions.AI;

/// <summary>Adds Vista to an <see cref="IChatClient"/>, and reads its reports.</summary>
public static class VistaChatClientExtensions
{
    /// <summary>Scores, strips and gap-checks every call that passes this point of the pipeline.</summary>
    /// <param name="builder">The pipeline.</param>
    /// <param name="configure">Changes the options, after the app's <c>Vista</c> section is bound to them.</param>
    /// <returns>The same builder. Building it throws <see cref="VistaException"/> for a setting that cannot be used.</returns>
    public static ChatClientBuilder UseVista(this ChatClientBuilder builder, Action<VistaClientOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(builder);
        return builder.Use((inner, services) => new VistaChatClient(inner, VistaLayer.Create(configure, services)));
    }

    /// <summary>Changes Vista's options for the calls that are made with these chat options.</summary>
    /// <param name="options">The chat options, which are changed in place. The provider does not see the change.</param>
    /// <param name="configure">Changes a copy of the client's options.</param>
    /// <returns>The same chat options.</returns>
    public static ChatOptions WithVista(this ChatOptions options, Action<VistaClientOptions> configure)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(configure);
        CallOverrides.Add(options, configure);
        return options;
    }

    /// <summary>Has a model decide the riskiest claims of each checked answer. They are sent to it with their evidence.</summary>
    /// <param name="options">The options, which are changed in place.</param>
    /// <param name="judge">Any client. It may have Vista's middleware, which leaves the judge's calls unchecked and unedited.</param>
    /// <param name="chatOptions">The options of the judge's calls, such as a model or a temperature.</param>
    /// <returns>The judge's other settings.</returns>
    public static JudgeOptions UseJudge(this VistaOptions options, IChatClient judge, ChatOptions? chatOptions = null)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(judge);
        options.Judge.Ask = async (instructions, claims, cancellationToken) =>
        {
            ChatMessage[] messages = [new(ChatRole.System, instructions), new(ChatRole.User, claims)];
            return (await judge.GetResponseAsync(messages, chatOptions?.Clone(), cancellationToken).ConfigureAwait(false)).Text;
        };
        return options.Judge;
    }

    /// <summary>Gets the report of the exchange that gave this response.</summary>
    /// <param name="response">A response that was not streamed.</param>
    /// <returns>The report, or null when the response did not pass Vista.</returns>
    public static ExchangeReport? GetVistaReport(this ChatResponse response)
    {
        ArgumentNullException.ThrowIfNull(response);
        return AttachedReports.Find(response);
    }
}
