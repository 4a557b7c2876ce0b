using Vista.Exchanges;

namespace Vista.Prompts;

/// <summary>Recognises a request for a summary, and finds what is to be summarized.</summary>
internal static class SummaryRequest
{
    /// <summary>Gives the source without the instruction, or null when no summary was asked for.</summary>
    public static Source? FindSource(PromptLayout prompt)
    {
        var messages = prompt.Messages;
        var turn = LastUserTurn(messages, messages.Count);
        if (turn >= 0 && Instruction.Find(prompt.DocumentOf(turn), isSystem: false) is { } instruction)
        {
            return new Sources(prompt, turn).OfRequest(instruction);
        }

        for (var i = 0; i < messages.Count; i++)
        {
            var isSystem = messages[i].Role == MessageRole.System;
            if ((isSystem || IsAnnouncement(messages, i, turn)) && Instruction.Find(prompt.DocumentOf(i), isSystem) is { } standing)
            {
                var own = SourceText.Beside(prompt.DocumentOf(i), standing.Span);
                if (isSystem || !SourceText.HasWords(messages[i].Text.Slice(own), Sources.MinDocumentWords))
                {
                    return new Sources(prompt, turn).OfStandingOrder(i, standing.Subject is null ? own : default);
                }
            }
        }

        return null;
    }

    /// <summary>Tells whether a message is the user turn just before the last, as in "Summarize what I paste next".</summary>
    private static bool IsAnnouncement(IReadOnlyList<PromptMessage> messages, int index, int turn) =>
        messages[index].Role == MessageRole.User && index >= turn - 2 && index == LastUserTurn(messages, turn)
        && (index == turn - 1 || !SourceText.HasWords(messages[index + 1].Text, Sources.MinDocumentWords));

    private static int LastUserTurn(IReadOnlyList<PromptMessage> messages, int before)
    {
        var turn = before - 1;
        while (turn >= 0 && (messages[turn].Role != MessageRole.User || messages[turn].Text.Length == 0))
        {
            turn--;
        }

        return turn;
    }
}
