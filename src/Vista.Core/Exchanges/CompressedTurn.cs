using System.Runtime.CompilerServices;
using Vista.Compression;
using Vista.Prompts;
using Vista.Stripping;

namespace Vista.Exchanges;

/// <summary>What compression does to one message that stripping has seen.</summary>
internal sealed record CompressedTurn(int Message, List<string> Skipped) : IRemembered
{
    /// <summary>Gets compression's replacements in the message's text. There are none unless they save a token.</summary>
    public TextReplacement[] Replacements { get; private init; } = [];

    /// <summary>Gets the replacements of both stages, for each part.</summary>
    public TextReplacement[][] Edits { get; private init; } = [];

    /// <summary>Gets the stripped words that lie outside the cuts.</summary>
    public MessageCuts Stripped { get; private init; } = MessageCuts.None;

    /// <summary>Gets what compression adds to the saving.</summary>
    public int TokensSaved { get; private init; }

    /// <summary>Gets the passages that are cut, numbered within the message.</summary>
    public PassageCut[] Passages { get; private init; } = [];

    /// <summary>Gets how many passages the message has, or null when they have not been counted.</summary>
    public int? PassageCount { get; init; }

    public long Bytes => Stripped.Bytes + ((4 + Edits.Length + Skipped.Count + Passages.Length) * (long)IRemembered.ListBytes)
        + ((Replacements.Length + Edits.Sum(part => (long)part.Length)) * Unsafe.SizeOf<TextReplacement>());

    /// <summary>
    /// Counts the text as it will be sent, since a word that is stripped from a sentence that is cut saves nothing twice.
    /// </summary>
    public static CompressedTurn Of(PromptLayout prompt, int index, MessageEdits compressed, MessageCuts stripped)
    {
        var (parts, unchanged) = (prompt.Messages[index].Parts, new CompressedTurn(index, compressed.Skipped));
        if (compressed.Replacements.Count == 0)
        {
            return unchanged;
        }

        var (edits, stillStripped, saved) = (new TextReplacement[parts.Count][], new TextSpan[parts.Count][], -stripped.TokensSaved);
        for (var part = 0; part < parts.Count; part++)
        {
            var cuts = compressed.In(part);
            stillStripped[part] = part < stripped.Parts.Count
                ? [.. stripped.Parts[part].Where(word => cuts.Overlapping(word, static cut => cut.Span).IsEmpty)]
                : [];
            edits[part] = stillStripped[part].Length == 0
                ? [.. cuts]
                : [.. cuts.Concat(stillStripped[part].Select(word => new TextReplacement(word, ""))).OrderBy(cut => cut.Span.Start)];
            if (edits[part].Length > 0)
            {
                saved += compressed.TokensOf(part) - TokenRuler.Count(new TextEdit(index, part, parts[part], edits[part]).Text);
            }
        }

        return saved <= 0 ? unchanged : unchanged with
        {
            Replacements = [.. compressed.Replacements],
            Edits = edits,
            Stripped = stripped with { Parts = stillStripped },
            TokensSaved = saved,
            Passages = PassagesCut(prompt[index], compressed.Replacements.FindAll(Cuts.IsMarked)),
        };
    }

    public IEnumerable<TextEdit> EditsOf(PromptMessage message) =>
        Edits.Index().Where(part => part.Item.Length > 0)
            .Select(part => new TextEdit(Message, part.Index, message.Parts[part.Index], part.Item));

    private static PassageCut[] PassagesCut(MessageLayout layout, List<TextReplacement> marked)
    {
        List<PassageCut> passages = [];
        foreach (var (index, passage) in (marked.Count > 0 ? layout.Passages : []).Index())
        {
            if (marked.Overlapping(passage.Body, static cut => cut.Span) is [var first, ..])
            {
                var isWhole = first.Span.Start <= passage.Body.Start && first.Span.End >= passage.Body.End;
                passages.Add(new(index + 1, new(passage.Message, passage.Span.Start, passage.Span.Length), isWhole));
            }
        }

        return [.. passages];
    }
}
