using Vista.Exchanges;

namespace Vista.Prompts;

/// <summary>The part of an <see cref="EditMemory"/> that belongs to one conversation under one set of settings.</summary>
internal sealed class PromptMemory
{
    private readonly EditMemory _memory;
    private readonly UInt128[] _prefixes;

    private PromptMemory(EditMemory memory, UInt128[] prefixes) => (_memory, _prefixes) = (memory, prefixes);

    /// <summary>Gives null for a prompt that the model has not yet spoken in. Most never come back, so they are not even hashed.</summary>
    /// <param name="memory">Where the edits are kept.</param>
    /// <param name="messages">The conversation.</param>
    /// <param name="settings">Names all else that the edits depend on.</param>
    public static PromptMemory? Of(EditMemory memory, IReadOnlyList<PromptMessage> messages, Func<string> settings) =>
        messages.Any(message => message.Role == MessageRole.Assistant) ? new(memory, PrefixHasher.Hash(settings(), messages)) : null;

    /// <param name="message">The message that was decided on.</param>
    /// <param name="lastRead">The last message that the decision depends on.</param>
    public T? Recall<T>(int message, int lastRead)
        where T : class, IRemembered => (T?)_memory.Find(new(_prefixes[lastRead], message, typeof(T)));

    public void Remember<T>(int message, int lastRead, T decision)
        where T : class, IRemembered => _memory.Add(new(_prefixes[lastRead], message, typeof(T)), decision);
}
