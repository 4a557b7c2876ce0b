namespace Vista.Reading;

/// <summary>Finds the reasoning that some models put before their answer, in the same text.</summary>
internal static class Reasoning
{
    /// <summary>Each model's marks. A chat template may have written the opener, so that the answer has only the closer.</summary>
    private static readonly (string Opener, string Closer, bool MayLackOpener)[] Markers =
    [
        ("<think>", "</think>", true),
        ("<thinking>", "</thinking>", true),
        ("[THINK]", "[/THINK]", true),
        ("◁think▷", "◁/think▷", true),
        ("<seed:think>", "</seed:think>", true),
        ("<|channel|>analysis", "<|channel|>final<|message|>", true),
        ("<|begin_of_thought|>", "<|end_of_thought|>", true),
        ("<|START_THINKING|>", "<|END_THINKING|>", true),
        ("<thought>", "</thought>", false),
        ("<reasoning>", "</reasoning>", false),
        ("<scratchpad>", "</scratchpad>", false),
        ("<analysis>", "</analysis>", false),
    ];

    /// <summary>Gives where the answer proper starts. One that ran out of tokens is all reasoning.</summary>
    public static int EndIn(string answer)
    {
        if (!answer.AsSpan().ContainsAny('<', '[', '◁'))
        {
            return 0;
        }

        var opening = answer.AsSpan().TrimStart();
        foreach (var (opener, closer, mayLackOpener) in Markers)
        {
            var isOpened = opening.StartsWith(opener, StringComparison.OrdinalIgnoreCase);
            if ((isOpened || mayLackOpener) && answer.IndexOf(closer, StringComparison.OrdinalIgnoreCase) is >= 0 and var close)
            {
                // With nothing after it, a tag that anyone could have asked for holds the answer itself.
                return mayLackOpener || !answer.AsSpan(close + closer.Length).IsWhiteSpace() ? close + closer.Length : 0;
            }

            if (isOpened)
            {
                return answer.Length;
            }
        }

        return 0;
    }
}
