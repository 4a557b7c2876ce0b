using System.Text;
using Vista.Exchanges;
using Vista.Prompts;

namespace Vista.Compression;

/// <summary>The kind of answer that a question's words ask for.</summary>
internal enum Wanted
{
    Anything,
    Date,
    Number,
    Name,
}

/// <summary>What sentences are chosen for.</summary>
internal sealed class Question
{
    /// <summary>Of a long question the end counts, since people lead up to what they ask.</summary>
    private const int Reach = 400;

    private const int PatternReach = 1000;

    private static readonly Phrasing NeedsWholeText = new("needs-whole-text");
    private static readonly Phrasing WorksOnWholeText = new("works-on-whole-text");
    private static readonly WordList QueryKeys = new("query-keys");

    private static readonly (Phrasing Phrasing, Wanted Kind)[] Kinds =
        [(new("wants-date"), Wanted.Date), (new("wants-number"), Wanted.Number), (new("wants-name"), Wanted.Name)];

    private readonly string _text;

    /// <param name="language">Its language.</param>
    /// <param name="text">The user's words.</param>
    /// <param name="call">The call whose result is compressed, or null.</param>
    public Question(Language language, string text, ToolCall? call = null)
    {
        var from = text.Length <= Reach ? 0 : Math.Max(text.Length - Reach, text.IndexOf(' ', text.Length - Reach, Reach / 2));
        (Language, _text) = (language, text[from..]);
        Keywords = call is null ? _text : $"{SearchedFor(call)} {_text}";
    }

    public Language Language { get; }

    /// <summary>Gets the words to look for: those of the call's query, and the user's.</summary>
    public string Keywords { get; }

    public Wanted Wants => Array.Find(Kinds, kind => Language[kind.Phrasing].IsMatch(_text)).Kind;

    /// <summary>Gives the reason why nothing may be cut for an ask, or null.</summary>
    /// <param name="ask">The ask, or null.</param>
    /// <param name="layout">The layout of its message.</param>
    /// <param name="isGiven">Whether the caller said that it is the question, so that it need not read as one.</param>
    public static string? Objection(Ask? ask, MessageLayout layout, bool isGiven = false)
    {
        var document = layout.Document;
        return ask is null ? CompressSkips.NoQuestion
            : Says(NeedsWholeText, ask.Span) || layout.Stretches.Any(SetsATaskOnAll) ? CompressSkips.WholeText
            : Readability.IsPlainlyForeign(document, ask.Span) ? CompressSkips.NotEnglish
            : !isGiven && (!ask.IsQuestion || ask.IsOnlyFrame) ? CompressSkips.NoQuestion
            : !ask.HasSubject || (ask.IsQuestion && !ask.IsPlainQuestion) ? CompressSkips.WholeText
            : null;

        bool SetsATaskOnAll(Stretch stretch) => stretch.Role == StretchRole.Instruction && Says(WorksOnWholeText, stretch.Span);

        bool Says(Phrasing phrasing, TextSpan span) =>
            document.Language[phrasing].IsMatch(document.Text.AsSpan(span.Start, Math.Min(span.Length, PatternReach)))
            || (span.Length > PatternReach
                && document.Language[phrasing].IsMatch(document.Text.AsSpan((span.End - PatternReach)..span.End)));
    }

    /// <summary>Gives the arguments that are words to look for, and no addresses, ids or switches.</summary>
    private string SearchedFor(ToolCall call)
    {
        var (words, isQuery) = (new StringBuilder(), false);
        for (var json = new JsonScanner(call.Arguments, 0); json.Next();)
        {
            var value = call.Arguments.Slice(json.Span);
            isQuery = json.Token == JsonToken.Key ? Names.Has(Language, value, QueryKeys) : isQuery;
            if (json.Token == JsonToken.Text && (isQuery || value.Contains(' ')))
            {
                words.Append(new Origin(new Document(call.Arguments)).Inside(json.Span).Document.Text).Append(' ');
            }
        }

        return words.ToString().Clip(Reach / 2);
    }
}
