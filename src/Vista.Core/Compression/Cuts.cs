using Vista.Exchanges;

namespace Vista.Compression;

/// <summary>Turns the sentences that were not kept into replacements: one mark for each run of them.</summary>
internal sealed class Cuts
{
    public const string Mark = "[…]";

    private readonly List<TextReplacement> _replacements = [];
    private (Origin Origin, TextSpan Span)? _run;

    /// <summary>Tells a cut from the white space of JSON, which leaves no mark.</summary>
    public static bool IsMarked(TextReplacement replacement) => replacement.Text.Length > 0;

    /// <summary>Gives the replacements in the message's text, in order.</summary>
    public static List<TextReplacement> Of(Context context, bool[] kept)
    {
        var (cuts, followsRemoved) = (new Cuts(), false);
        foreach (var passage in context.Passages)
        {
            var isRemoved = passage.IsRemovable && !kept.AsSpan(passage.First..passage.End).Contains(true);
            if (isRemoved)
            {
                cuts.Add(passage.Origin, passage.Span, continues: followsRemoved && passage.Adjoins);
            }

            for (var i = passage.First; i < passage.End && !isRemoved; i++)
            {
                if (!kept[i])
                {
                    cuts.Add(passage.Origin, context.Candidates[i].Span, continues: context.Candidates[i].Adjoins && !kept[i - 1]);
                }
            }

            followsRemoved = isRemoved;
        }

        cuts.EndRun();
        return cuts._replacements;
    }

    /// <summary>Finds the tags of a stretch whose partners lie outside it.</summary>
    private static List<Tag> UnpairedTags(string text, TextSpan span)
    {
        List<Tag> unpaired = [];
        for (var at = span.Start; at < span.End && text.AsSpan(at..span.End).IndexOf('<') is >= 0 and var offset; at += offset + 1)
        {
            if (Tag.At(text, at + offset) is not { } tag || text[tag.Span.End - 2] == '/' || IsEmptyElement(text.Slice(tag.Name)))
            {
                continue;
            }

            if (tag.IsClosing && unpaired is [.., { IsClosing: false } last] && last.Is(text, text.Slice(tag.Name)))
            {
                unpaired.RemoveAt(unpaired.Count - 1);
            }
            else
            {
                unpaired.Add(tag);
            }
        }

        return unpaired;
    }

    private static bool IsEmptyElement(ReadOnlySpan<char> name) => name is "br" or "hr" or "img" or "input" or "meta" or "wbr";

    private void Add(Origin origin, TextSpan span, bool continues)
    {
        if (!continues)
        {
            EndRun();
        }

        _run = (origin, TextSpan.Between(_run?.Span.Start ?? span.Start, span.End));
    }

    /// <summary>Cuts around the tags that must stay for the text's elements to be closed.</summary>
    private void EndRun()
    {
        if (_run is not var (origin, span))
        {
            return;
        }

        var (text, from) = (origin.Document.Text, span.Start);
        foreach (var stays in UnpairedTags(text, span).Select(tag => tag.Span).Append(new TextSpan(span.End, 0)))
        {
            if (from < stays.Start && text.Trim(TextSpan.Between(from, stays.Start)) is var cut && cut.Length > Mark.Length)
            {
                _replacements.Add(new(origin.InMessage(cut), Mark));
            }

            from = stays.End;
        }

        _run = null;
    }
}
