using Vista.Prompts;

namespace Vista.Stripping;

/// <summary>Keeps what a prompt's layout says is not the caller's own prose. It is shown the messages in order.</summary>
internal sealed class MaterialPolicy(PromptLayout prompt, StripLevel level)
{
    private const int LongestUnmarkedAsk = 100;

    private static readonly WordList QuotingWords = new("quoting-words");

    /// <summary>Gets or sets all that it keeps of the messages so far. A remembered message sets this, and is not shown.</summary>
    public Notes Noted { get; set; }

    private Ask? Ask => Noted.AskedIn is { } message ? prompt[message].Ask : null;

    /// <summary>Keeps tool results, examples and blocks, and material unless only its sense is asked for.</summary>
    public void Mark(int message, Draft draft, PartOffsets parts)
    {
        var layout = prompt[message];
        var isFirst = !Noted.HasSeenMessage;
        Noted = Noted with { HasSeenMessage = true };
        Note(message, layout, draft, parts);
        var marker = new SpanMarker(draft.Words);
        foreach (var block in layout.Document.Blocks)
        {
            marker.Cover(parts.InDraft(block.Span), RuleOf(block.Kind));
        }

        marker = new SpanMarker(draft.Words);
        bool? asksForSense = null;
        foreach (var stretch in layout.Stretches)
        {
            var rule = stretch.Role switch
            {
                StretchRole.ToolResult => "tool-result",
                StretchRole.Example => "example",
                StretchRole.Material when isFirst && IsBare(layout, stretch) => null,
                StretchRole.Material when IsAskedInLaterPart(message, stretch, parts) => "material",
                StretchRole.Material when !(asksForSense ??= AsksForSense(message)) => "material",
                _ => null,
            };
            if (rule is not null)
            {
                marker.Cover(parts.InDraft(stretch.Span), rule);
            }
        }
    }

    private static string RuleOf(BlockKind kind) => kind switch
    {
        BlockKind.Listing => "listing",
        BlockKind.PipeTable or BlockKind.HtmlTable or BlockKind.Csv => "table",
        BlockKind.Code or BlockKind.Fence => "code",
        _ => "data",
    };

    /// <summary>Running text with no line at either end that could be a task is all that the caller has to say.</summary>
    private static bool IsBare(MessageLayout layout, Stretch stretch) =>
        layout.Stretches.Count == 1 && !stretch.IsDeclared
        && layout.Document.Text.Slice(stretch.Span) is { Length: > LongestUnmarkedAsk } text
        && !text[..LongestUnmarkedAsk].ContainsAny('\n', ':') && !text[^LongestUnmarkedAsk..].Contains('\n');

    private void Note(int message, MessageLayout layout, Draft draft, PartOffsets parts)
    {
        if (level == StripLevel.Safe)
        {
            return;
        }

        // Context that a framework appends belongs to the question just before it.
        var followsUser = message > 0 && prompt.Messages[message - 1].Role == MessageRole.User;
        var (_, wantsQuotes, isSummarizer, askedIn) = Noted;
        askedIn = layout.Ask is { IsOnlyFrame: false } || !followsUser ? layout.Ask?.Message : askedIn ?? layout.Ask?.Message;
        isSummarizer |= prompt.Messages[message].Role == MessageRole.System
            && Instruction.Find(layout.Document, isSystem: true) is not null;
        var material = parts.InDraft(layout, static stretch => stretch.IsGiven);
        foreach (ref readonly var word in draft.Words)
        {
            wantsQuotes |= QuotingWords.Has(word.Lexeme) && !material.Covers(word.Start);
        }

        Noted = new(HasSeenMessage: true, wantsQuotes, isSummarizer, askedIn);
    }

    private bool AsksForSense(int message) =>
        level > StripLevel.Safe && !Noted.WantsQuotes && prompt.Messages[message].Role == MessageRole.User
        && (Ask is { } ask ? ask.IsPlainQuestion || ask.IsSummaryRequest : Noted.IsSummarizer);

    /// <summary>A provider may cache the part by itself, so it must come out the same whatever is asked after it.</summary>
    private bool IsAskedInLaterPart(int message, Stretch material, PartOffsets parts) =>
        Noted.AskedIn == message && parts.PartAt(Ask!.Span.Start) > parts.PartAt(material.Span.Start);

    /// <summary>What the messages so far mean for the next. <c>AskedIn</c> is the message whose ask stands.</summary>
    public readonly record struct Notes(bool HasSeenMessage, bool WantsQuotes, bool IsSummarizer, int? AskedIn);
}
