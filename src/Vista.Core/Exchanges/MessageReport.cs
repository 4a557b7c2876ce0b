using Vista.Exchanges;
using Vista.Prompts;
using Vista.Scoring;
using Vista.Stripping;

namespace Vista;

/// <summary>What Vista found in one message of a prompt.</summary>
public sealed class MessageReport
{
    private readonly IReadOnlyList<PromptMessage> _prompt;
    private readonly int _index;
    private readonly PromptMessage _message;
    private readonly Scorer _scorer;

    internal MessageReport(IReadOnlyList<PromptMessage> prompt, int index, Scorer scorer) =>
        (_prompt, _index, _message, _scorer) = (prompt, index, prompt[index], scorer);

    /// <summary>Gets who wrote the message.</summary>
    public MessageRole Role => _message.Role;

    /// <summary>Gets the message as the caller wrote it, with a line break between its parts.</summary>
    public string Text => _message.Text;

    /// <summary>
    /// Gets the scores of a system or user message, or null for any other. They are computed on first use. Markup scores zero,
    /// and a question that comes with material is scored by itself.
    /// </summary>
    public RelevanceMap? Relevance => _message.IsCallers ? field ??= Focus.Score(_scorer, new PromptLayout(_prompt), _index) : null;

    /// <summary>Gets the stretches of <see cref="Text"/> that were stripped, or in a dry run would have been.</summary>
    public IReadOnlyList<TextSpan> Removed => Cuts.Parts is [var only] ? only : field ??= JoinCuts();

    /// <summary>Gets the name of the rule by which stripping passed over the whole message, or null.</summary>
    public string? StripSkipped => Cuts.Skipped;

    /// <summary>
    /// Gets the stretches of <see cref="Text"/> that compression replaced, or in a dry run would have, in order. The new text is the
    /// mark of a cut, or empty for the white space of JSON.
    /// </summary>
    public IReadOnlyList<TextReplacement> Compressed { get; internal set; } = [];

    /// <summary>Gets those of <see cref="Compressed"/> that are cuts.</summary>
    internal List<TextReplacement> Marked => field ??= [.. Compressed.Where(Compression.Cuts.IsMarked)];

    internal MessageCuts Cuts { get; set; } = MessageCuts.None;

    /// <summary>Gives the same findings for a copy of the prompt.</summary>
    internal MessageReport In(IReadOnlyList<PromptMessage> prompt) => new(prompt, _index, _scorer) { Cuts = Cuts, Compressed = Compressed };

    private List<TextSpan> JoinCuts() =>
        [.. Cuts.Parts.SelectMany((cuts, part) => cuts.Select(cut => cut with { Start = cut.Start + _message.PartSpans[part].Start }))];
}
