using Vista.Exchanges;
using Vista.Text;

namespace Vista.Gaps;

/// <summary>Decides which text of a prompt an instruction is about. Each method gives "" when there is none.</summary>
internal static class Sources
{
    /// <summary>The fewest words that count as a text when the request points at it.</summary>
    private const int MinWords = 8;

    /// <summary>The fewest words that count as a text when it has to be guessed.</summary>
    public const int MinDocumentWords = 30;

    /// <summary>The source of an instruction in the last user turn: beside it, in tool results since, or in an earlier message.</summary>
    public static string OfRequest(Instruction instruction, IReadOnlyList<PromptMessage> messages, int turn)
    {
        if (HasUnreadContent(messages, turn))
        {
            return "";
        }

        var text = messages[turn].Text;
        var beside = SourceText.Beside(text, instruction.Span);
        var results = ToolResults(messages, turn);
        if (results.Length <= beside.Length && IsText(beside, text, instruction))
        {
            return beside.ToString();
        }

        if (results.Length > 0)
        {
            return results;
        }

        var sentence = text.Slice(instruction.Span);
        if (Wordings.Attachment.IsMatch(text))
        {
            return "";
        }

        if (Wordings.Conversation.IsMatch(sentence) && messages.Take(turn).Any(message => message.Role == MessageRole.Assistant))
        {
            return HasUnreadContent(messages, 0) ? "" : Join(messages.Take(turn).Where(message => message.Role != MessageRole.System));
        }

        return Earlier(messages, turn, instruction.Subject, Wordings.OwnAnswer.IsMatch(sentence));
    }

    /// <summary>Tells a text from more of the instruction. A colon announces a text, however short.</summary>
    private static bool IsText(ReadOnlySpan<char> beside, string request, Instruction instruction)
    {
        if (request[instruction.Span.End - 1] == ':')
        {
            return SourceText.HasWords(beside, MinWords);
        }

        return (SourceText.HasWords(beside, 3 * MinDocumentWords) || !Wordings.AboutTheAnswer.IsMatch(beside))
            && (instruction.Subject is null ? SourceText.HasWords(beside, 2 * MinWords) : IsAbout(beside, request, instruction.Subject));
    }

    /// <summary>The source of an instruction that was given beforehand, usually by the system prompt.</summary>
    public static string OfStandingOrder(IReadOnlyList<PromptMessage> messages, int turn, ReadOnlySpan<char> own)
    {
        if (HasUnreadContent(messages, turn))
        {
            return "";
        }

        if (ToolResults(messages, turn) is { Length: > 0 } results)
        {
            return results;
        }

        var user = turn < 0 ? "" : SourceText.Trim(messages[turn].Text);
        return SourceText.HasWords(user, user.EndsWith('?') ? MinDocumentWords : 2 * MinWords) ? user.ToString()
            : SourceText.HasWords(own, MinDocumentWords) ? own.ToString()
            : "";
    }

    /// <summary>The latest earlier message that is long enough to be a text, and about the subject if one was named.</summary>
    private static string Earlier(IReadOnlyList<PromptMessage> messages, int turn, TextSpan? subject, bool wantsOwnAnswer)
    {
        var found = ReadOnlySpan<char>.Empty;
        for (var i = turn - 1; i >= 0; i--)
        {
            if (messages[i].HasUnreadContent)
            {
                return "";
            }

            var (role, text) = (messages[i].Role, messages[i].Text);
            var candidate = role switch
            {
                MessageRole.System => found.IsEmpty ? SourceText.AfterLabel(text) : "",
                MessageRole.User when Instruction.Find(text, isSystem: false) is { } earlier => SourceText.Beside(text, earlier.Span),
                _ => SourceText.Trim(text),
            };
            var fits = SourceText.HasWords(candidate, 2 * MinWords) && (!wantsOwnAnswer || role == MessageRole.Assistant);

            // A model's answer about a longer text yields to that text.
            if (fits && candidate.Length > found.Length && (subject is null || IsAbout(candidate, messages[turn].Text, subject)))
            {
                found = candidate;
            }

            if (!found.IsEmpty && (role != MessageRole.Assistant || wantsOwnAnswer))
            {
                break;
            }
        }

        return found.ToString();
    }

    /// <summary>Tells whether a text is long enough to be a document, and has most of the words of the subject.</summary>
    private static bool IsAbout(ReadOnlySpan<char> candidate, string request, TextSpan? subject)
    {
        var named = request.Slice(subject.GetValueOrDefault());
        var (count, present) = (0, 0);
        foreach (var span in Tokenizer.Split(named))
        {
            var word = named.Slice(span.Start, span.Length);
            if (word is "in" && count > 0)
            {
                break;
            }

            if (!Stopwords.Contains(word))
            {
                (count, present) = (count + 1, present + (candidate.Contains(word, StringComparison.OrdinalIgnoreCase) ? 1 : 0));
            }
        }

        return 2 * present >= count && SourceText.HasWords(candidate, MinDocumentWords);
    }

    /// <summary>Tells whether anything from a turn on was not read. A turn reaches back to the model's last words.</summary>
    public static bool HasUnreadContent(IReadOnlyList<PromptMessage> messages, int turn)
    {
        while (turn > 0 && messages[turn - 1].Role != MessageRole.Assistant)
        {
            turn--;
        }

        return messages.Skip(turn).Any(message => message.HasUnreadContent);
    }

    private static string ToolResults(IReadOnlyList<PromptMessage> messages, int turn) =>
        turn == messages.Count - 1 ? "" : Join(messages.Skip(turn + 1).Where(message => message.Role == MessageRole.Tool));

    public static string Join(IEnumerable<PromptMessage> messages) =>
        string.Join("\n\n", messages.Select(message => message.Text).Where(text => text.Length > 0));
}
