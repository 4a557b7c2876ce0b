namespace Vista.Stripping;

/// <summary>Keeps every word of the stretches that are not prose.</summary>
/// <remarks>
/// Each rule reads the text once, from left to right, and none lets a later paragraph decide about an earlier one:
/// what is opened and never closed stays open to the end.
/// </remarks>
internal static class ProtectedSpans
{
    public static void Mark(Draft draft)
    {
        var words = draft.Words;
        var text = Fences.MarkAndBlank(draft.Text, new(words));
        InlineCode.Mark(text, new(words));
        text = draft.Revision > 1 ? ProseTags.MarkAndBlank(text, draft.Document.Language, new(words)) : text;
        Markup.Mark(text, new(words));
        Formulas.Mark(text, new(words));
        Brackets.Mark(text, new(words));
        Quotations.Mark(text, new(words));
        SingleQuotations.Mark(text, new(words));
        Entities.Mark(text, new(words));
        PastedLines.Mark(text, new(words));
        CodeSigns.Mark(text, words);
        CueWords.Mark(text, words);
        if (draft.Revision > 1)
        {
            Options.Mark(text, words);
            Literals.Mark(draft);
            UnquotedNames.Mark(text, words);
        }
    }
}
