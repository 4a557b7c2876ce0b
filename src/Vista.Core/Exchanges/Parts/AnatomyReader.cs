using Vista.Prompts;

namespace Vista.Exchanges;

/// <summary>
/// Estimates a prompt as it was sent. Beyond what scoring has read, it lays out only a system prompt that it has not met.
/// </summary>
internal static class AnatomyReader
{
    /// <summary>The tokens that frame a message.</summary>
    private const double Framing = 4;

    /// <summary>A shorter system prompt has no room for passages that would matter.</summary>
    private const int ShortestWithPassages = 400;

    /// <summary>The hashes of system prompts that hold no passages. A slot that is overwritten costs one more layout.</summary>
    private static readonly int[] PlainSystemPrompts = new int[256];

    public static Anatomy Read(PromptLayout prompt, ExchangeReport report)
    {
        var (request, turn) = (report.Request, prompt.TurnOf(prompt.LastUserText));
        var anatomy = new Anatomy { HasUnreadContent = prompt.HasUnreadContentFrom(0) };
        anatomy.Add(PartKind.Tools, request.Tools.Sum(tool => (double)tool.Length) * TokenGuess.PerJsonCharacter);
        anatomy.Add(PartKind.Other, request.ResponseFormatLength * TokenGuess.PerJsonCharacter);
        for (var i = 0; i < request.Messages.Count; i++)
        {
            var message = request.Messages[i];
            var cuts = report.Compression is { IsDryRun: false } ? report.Messages[i].Compressed.ToList() : null;
            var (kind, isMixed) = message.Role switch
            {
                MessageRole.System => (PartKind.System, HasPassages(prompt, i)),
                MessageRole.Tool => (PartKind.ToolResults, message.Documents.Count > 0),
                MessageRole.User when i >= turn => Focus.HasGiven(prompt, i) ? (PartKind.Other, true) : (PartKind.Question, false),
                _ => (PartKind.History, false),
            };
            var (stripped, position) = (report.IsDryRun ? 0 : report.Messages[i].Cuts.TokensSaved, 0);
            var sentShare = stripped == 0 ? 1 : Math.Max(0, 1 - (stripped / TokenGuess.Of(message.Text)));
            anatomy.Add(kind,
                Framing + (message.ToolCalls.Sum(call => (double)call.Name.Length + call.Length) * TokenGuess.PerJsonCharacter));
            foreach (var stretch in isMixed ? prompt[i].Stretches : [])
            {
                AddUpTo(stretch.Span.Start, kind);
                AddUpTo(stretch.Span.End, KindOf(stretch.Role) ?? kind);
            }

            AddUpTo(message.Text.Length, kind);

            void AddUpTo(int end, PartKind of)
            {
                if (end > position)
                {
                    var sent = 1 - ((double)CutBetween(cuts, position, end) / (end - position));
                    anatomy.Add(of, TokenGuess.Of(message.Text.AsSpan(position..end)) * sent * sentShare);
                    position = end;
                }
            }
        }

        return anatomy;
    }

    private static PartKind? KindOf(StretchRole role) => role switch
    {
        StretchRole.Material => PartKind.Passages,
        StretchRole.ToolResult => PartKind.ToolResults,
        StretchRole.Ask => PartKind.Question,
        _ => null,
    };

    private static int CutBetween(List<TextReplacement>? cuts, int start, int end)
    {
        var length = 0;
        foreach (var (cut, _) in cuts is null ? [] : cuts.Overlapping(TextSpan.Between(start, end), static cut => cut.Span))
        {
            length += Math.Min(end, cut.End) - Math.Max(start, cut.Start);
        }

        return length;
    }

    private static bool HasPassages(PromptLayout prompt, int message)
    {
        var text = prompt.Messages[message].Text;
        if (text.Length < ShortestWithPassages)
        {
            return false;
        }

        var hash = HashWithoutDigits(text);
        ref var slot = ref PlainSystemPrompts[(uint)hash % PlainSystemPrompts.Length];
        var hasPassages = slot != hash && prompt[message].HasGiven;
        slot = hasPassages ? slot : hash;
        return hasPassages;
    }

    /// <summary>A system prompt that differs only by the time of day is the same one.</summary>
    private static int HashWithoutDigits(ReadOnlySpan<char> text)
    {
        var hash = 0;
        while (text.IndexOfAnyInRange('0', '9') is >= 0 and var digit)
        {
            hash = digit == 0 ? hash : HashCode.Combine(hash, string.GetHashCode(text[..digit]));
            text = text[(digit + 1)..];
        }

        return HashCode.Combine(hash, string.GetHashCode(text));
    }
}
