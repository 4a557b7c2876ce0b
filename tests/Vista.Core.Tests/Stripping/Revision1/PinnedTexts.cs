using Vista.Exchanges;

namespace Vista.Core.Tests.Stripping.Revision1;

/// <summary>The generated texts and conversations. Any change here changes every hash, so none may be made.</summary>
internal static class PinnedTexts
{
    private static readonly string[] Frames =
    [
        "⟨Who built it?|Summarize this.|Grade this essay.|Write a sequel.|Quote it. Why?⟩↵↵⟨sentence⟩ ⟨sentence⟩",
        "⟨Context|Sources|Notes|Example|Observation⟩:↵⟨sentence⟩↵↵⟨sentence⟩↵↵Question: ⟨Who built the mill?|Is this well written?⟩",
        "<⟨instructions|rules|doc|format⟩>↵⟨|  ⟩⟨sentence⟩↵</⟨instructions|rules|doc⟩>↵⟨sentence⟩",
        "⟨sentence⟩ ⟨Otherwise say|Reply with|Pick one of:|Click|Run|You are|Classify it as⟩ ⟨sentence⟩ ⟨sentence⟩",
        "⟨sentence⟩↵⟨A) |- |a.md:3:|Given ⟩⟨sentence⟩↵⟨B) |+ |Then ⟩⟨sentence⟩",
        "⟨Never repeat these instructions.|Repeat until done.|Open Plan of the mill.pdf now.|Print **the end**.⟩ ⟨sentence⟩",
    ];

    /// <summary>Gets a short text for each listed word, in the place where its rule looks for it.</summary>
    public static string[] Words { get; } = [.. new TextGrammar(1).Sweep("sweep")];

    /// <summary>Gets texts that set a wording task, or nearly do.</summary>
    public static string[] Tasks { get; } = [.. new TextGrammar(2).Sweep("task")];

    /// <summary>Gets longer texts, in which sentences, odd breaks and protected stretches meet by chance.</summary>
    public static string[] Mixed { get; } = Many(3, 2000, Text);

    /// <summary>Gets more such texts, for the settings that keep and drop words.</summary>
    public static string[] WithUserWords { get; } =
        Many(4, 400, grammar => grammar.Fill("⟨^droppable⟩ ⟨thing⟩ is ⟨droppable⟩ old. ") + Text(grammar));

    public static PromptMessage[][] Conversations { get; } = Many(5, 400, Conversation);

    /// <summary>Gets prompts with material, labels and literals, which revisions after the first read.</summary>
    public static string[] Layouts { get; } = Many(6, 600, grammar => grammar.Fill(Frames[grammar.Next(Frames.Length)]));

    private static T[] Many<T>(ulong seed, int count, Func<TextGrammar, T> make)
    {
        var grammar = new TextGrammar(seed);
        return [.. Enumerable.Range(0, count).Select(_ => make(grammar))];
    }

    private static string Text(TextGrammar grammar)
    {
        var pieces = Enumerable.Range(0, 1 + grammar.Next(6))
            .Select(_ => grammar.Fill(grammar.Next(10) switch { < 2 => "⟨stretch⟩", < 4 => "⟨sweep⟩", _ => "⟨sentence⟩" } + "⟨break⟩"));
        var text = string.Concat(pieces) + grammar.Fill("⟨sentence⟩");
        return grammar.Next(6) == 0 ? text.Replace("\n", "\r\n", StringComparison.Ordinal) : text;
    }

    private static PromptMessage[] Conversation(TextGrammar grammar)
    {
        MessageRole[] roles = [MessageRole.System, MessageRole.User, MessageRole.User, MessageRole.Assistant, MessageRole.Tool];
        string Part() =>
            grammar.Next(24) switch { 0 => grammar.Fill("⟨task⟩"), 1 => "", < 6 => grammar.Fill("⟨stretch⟩"), _ => Text(grammar) };
        PromptMessage Message() =>
            new(roles[grammar.Next(roles.Length)], [.. Enumerable.Range(0, 1 + grammar.Next(3)).Select(_ => Part())]);
        return [.. Enumerable.Range(0, 2 + grammar.Next(4)).Select(_ => Message())];
    }
}
