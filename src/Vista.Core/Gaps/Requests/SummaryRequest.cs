using System.Net;
using Vista.Exchanges;
using Vista.Reactions;

namespace Vista.Gaps;

/// <summary>Recognises a request for a summary, and finds what is to be summarized.</summary>
internal static class SummaryRequest
{
    /// <summary>
    /// Gives the source, without the instruction: null when no summary was asked for, and "" when one was but has no source.
    /// </summary>
    /// <remarks>HTML entities are decoded, since prompt templates and fetched pages are full of them.</remarks>
    public static string? FindSource(IReadOnlyList<PromptMessage> messages, GapMode mode)
    {
        if (mode == GapMode.Off)
        {
            return null;
        }

        var prompt = GapRetry.FirstPrompt(messages);
        var source = Find(prompt);
        if (mode == GapMode.Always && string.IsNullOrEmpty(source))
        {
            source = Sources.HasUnreadContent(prompt, 0) ? "" : Sources.Join(prompt);
        }

        return WebUtility.HtmlDecode(source);
    }

    private static string? Find(IReadOnlyList<PromptMessage> messages)
    {
        var turn = LastUserTurn(messages, messages.Count);
        if (turn >= 0 && Instruction.Find(messages[turn].Text, isSystem: false) is { } instruction)
        {
            return Sources.OfRequest(instruction, messages, turn);
        }

        for (var i = 0; i < messages.Count; i++)
        {
            var isSystem = messages[i].Role == MessageRole.System;
            if ((isSystem || IsAnnouncement(messages, i, turn)) && Instruction.Find(messages[i].Text, isSystem) is { } standing)
            {
                var own = SourceText.Beside(messages[i].Text, standing.Span);
                if (isSystem || !SourceText.HasWords(own, Sources.MinDocumentWords))
                {
                    return Sources.OfStandingOrder(messages, turn, standing.Subject is null ? own : "");
                }
            }
        }

        return null;
    }

    /// <summary>Tells whether a message is the user turn just before the last, as in "Summarize what I paste next".</summary>
    private static bool IsAnnouncement(IReadOnlyList<PromptMessage> messages, int index, int turn) =>
        messages[index].Role == MessageRole.User && index == LastUserTurn(messages, turn)
        && (index == turn - 1 || (index == turn - 2 && !SourceText.HasWords(messages[index + 1].Text, Sources.MinDocumentWords)));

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
