using Vista.Exchanges;

namespace Vista.Prompts;

/// <summary>
/// Decides which text of a prompt a request for a summary is about. Each method gives <see cref="Source.None"/> when there is none.
/// </summary>
internal sealed class Sources(PromptLayout prompt, int turn)
{
    /// <summary>The fewest words that count as a text when it has to be guessed.</summary>
    public const int MinDocumentWords = 30;

    /// <summary>The fewest words that count as a text when the request points at it.</summary>
    private const int MinWords = 8;

    private static readonly Phrasing Attachment = new("of-an-attachment");
    private static readonly Phrasing Conversation = new("of-the-conversation");
    private static readonly Phrasing OwnAnswer = new("of-own-answer");
    private static readonly Phrasing MoreInstruction = new("more-instruction");

    private readonly IReadOnlyList<PromptMessage> _messages = prompt.Messages;

    /// <summary>The source of an instruction in the last user turn: beside it, in tool results since, or in an earlier message.</summary>
    public Source OfRequest(Instruction instruction)
    {
        if (prompt.HasUnreadContentFrom(turn))
        {
            return Source.None;
        }

        var request = prompt.DocumentOf(turn);
        var beside = SourceText.Beside(request, instruction.Span);
        var results = ToolResults();
        if (results.Text.Length <= beside.Length && IsText(beside, request, instruction))
        {
            return new Source(_messages, [(turn, beside)]);
        }

        if (results.Text.Length > 0 || request.Language[Attachment].IsMatch(request.Text))
        {
            return results;
        }

        var sentence = request.Text.Slice(instruction.Span);
        if (request.Language[Conversation].IsMatch(sentence) && _messages.Take(turn).Any(message => message.Role == MessageRole.Assistant))
        {
            return prompt.HasUnreadContentFrom(0) ? Source.None : Source.Of(_messages, ..turn, role => role != MessageRole.System);
        }

        return Earlier(instruction.Subject, request.Language[OwnAnswer].IsMatch(sentence));
    }

    /// <summary>
    /// The source of an instruction that was given beforehand, usually by the system prompt, which may hold a text of its own.
    /// </summary>
    public Source OfStandingOrder(int order, TextSpan own)
    {
        if (prompt.HasUnreadContentFrom(turn))
        {
            return Source.None;
        }

        if (ToolResults() is { Text.Length: > 0 } results)
        {
            return results;
        }

        var user = turn < 0 ? default : SourceText.Whole(prompt.DocumentOf(turn));
        var text = turn < 0 ? "" : _messages[turn].Text.Slice(user);
        return SourceText.HasWords(text, text.EndsWith('?') ? MinDocumentWords : 2 * MinWords) ? new Source(_messages, [(turn, user)])
            : SourceText.HasWords(_messages[order].Text.Slice(own), MinDocumentWords) ? new Source(_messages, [(order, own)])
            : Source.None;
    }

    /// <summary>Tells a text from more of the instruction. A colon announces a text, however short.</summary>
    private bool IsText(TextSpan beside, Document request, Instruction instruction)
    {
        var text = request.Text.Slice(beside);
        if (request.Text[instruction.Span.End - 1] == ':')
        {
            return SourceText.HasWords(text, MinWords);
        }

        return (SourceText.HasWords(text, 3 * MinDocumentWords) || !request.Language[MoreInstruction].IsMatch(text))
            && (instruction.Subject is { } subject ? IsAbout(text, subject) : SourceText.HasWords(text, 2 * MinWords));
    }

    /// <summary>The latest earlier message that is long enough to be a text, and about the subject if one was named.</summary>
    private Source Earlier(TextSpan? subject, bool wantsOwnAnswer)
    {
        var (owner, found) = (0, default(TextSpan));
        for (var i = turn - 1; i >= 0; i--)
        {
            var (role, message) = (_messages[i].Role, prompt.DocumentOf(i));
            var candidate = role switch
            {
                MessageRole.System => found.Length == 0 ? SourceText.AfterLabel(message) : default,
                MessageRole.User when Instruction.Find(message, isSystem: false) is { } earlier => SourceText.Beside(message, earlier.Span),
                _ => SourceText.Whole(message),
            };
            var text = message.Text.Slice(candidate);
            var fits = SourceText.HasWords(text, 2 * MinWords) && (!wantsOwnAnswer || role == MessageRole.Assistant);

            // A model's answer about a longer text yields to that text.
            if (fits && candidate.Length > found.Length && (subject is null || IsAbout(text, subject.Value)))
            {
                (owner, found) = (i, candidate);
            }

            if (found.Length > 0 && (role != MessageRole.Assistant || wantsOwnAnswer))
            {
                return !wantsOwnAnswer && prompt.HasUnreadContentFrom(i) ? Source.None : new Source(_messages, [(owner, found)]);
            }
        }

        return prompt.HasUnreadContentFrom(0) ? Source.None : new Source(_messages, [(owner, found)]);
    }

    /// <summary>Tells whether a text is long enough to be a document, and has most of the words of the subject.</summary>
    private bool IsAbout(ReadOnlySpan<char> candidate, TextSpan subject)
    {
        var request = prompt.DocumentOf(turn);
        var named = request.Text.Slice(subject);
        var (count, present) = (0, 0);
        foreach (var span in Tokenizer.Split(named))
        {
            var word = named.Slice(span.Start, span.Length);
            if (word is "in" && count > 0)
            {
                break;
            }

            if (!request.Language.IsStopword(word))
            {
                (count, present) = (count + 1, present + (candidate.Contains(word, StringComparison.OrdinalIgnoreCase) ? 1 : 0));
            }
        }

        return 2 * present >= count && SourceText.HasWords(candidate, MinDocumentWords);
    }

    private Source ToolResults() => Source.Of(_messages, (turn + 1).., role => role == MessageRole.Tool);
}
