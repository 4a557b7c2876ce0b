using System.Text.Json.Serialization;
using Vista.Exchanges;
using Vista.Prompts;

namespace Vista;

/// <summary>
/// What Vista found in one prompt and its answer. It fills in as the call goes on, and no longer changes once the call has ended.
/// </summary>
public sealed class ExchangeReport
{
    private string[] _skipped = [];

    internal ExchangeReport(ExchangeRequest request, DateTimeOffset startedAt) => (Request, StartedAt) = (request, startedAt);

    /// <summary>Gets the exchange's id: 128 random bits in hexadecimal.</summary>
    public string Id { get; } = ExchangeId.Next();

    /// <summary>Gets when the exchange began.</summary>
    public DateTimeOffset StartedAt { get; }

    /// <summary>Gets how long the call took, once it has ended.</summary>
    public TimeSpan Duration { get; internal set; }

    /// <summary>Gets the time that Vista spent on the exchange so far.</summary>
    public TimeSpan Overhead { get; internal set; }

    /// <summary>Gets the call as the host described it.</summary>
    public ExchangeRequest Request { get; private set; }

    /// <summary>Gets how the call ended, or null while it runs.</summary>
    public ExchangeAnswer? Answer { get; internal set; }

    /// <summary>Gets the prompt's messages, in order.</summary>
    public IReadOnlyList<MessageReport> Messages { get; internal set; } = [];

    /// <summary>
    /// Gets the most relevant distinct words of the question, where one comes with material, and else of the last user text.
    /// They are highest first, without markup or anything that looks like a secret.
    /// </summary>
    public IReadOnlyList<TopWord> TopWords { get; internal set; } = [];

    /// <summary>Gets the index of the message that <see cref="TopWords"/> are of, or null when that is the last user text.</summary>
    public int? TopWordsMessage => Focus is { IsLast: false } focus ? focus.Message : null;

    /// <summary>Gets whether the vectors know so little of that text that its <see cref="TopWords"/> mean little.</summary>
    public bool IsBarelyKnown { get; internal set; }

    /// <summary>Gets the reasons to doubt the scores of that text.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    /// <summary>Gets the level that applied to this call.</summary>
    public StripLevel Strip { get; internal set; }

    /// <summary>Gets whether stripping and compression were only worked out, and the model got the original.</summary>
    public bool IsDryRun { get; internal set; }

    /// <summary>
    /// Gets the o200k tokens that stripping and compression saved, or in a dry run would have. It is null when both are off.
    /// </summary>
    public int? TokensSaved { get; internal set; }

    /// <summary>Gets what compression did, or null when it is off.</summary>
    public CompressionReport? Compression { get; internal set; }

    /// <summary>Gets the text that the answer is checked against, which its evidence and missing concepts point into, or null.</summary>
    public string? Source => Checked?.Text;

    /// <summary>Gets the question, when the answer is checked as an answer to it and not as a summary.</summary>
    public string? Question => Checked?.Question;

    /// <summary>Gets the gap check, or null when none was expected or the answer is yet to come.</summary>
    public GapReport? Gap { get; internal set; }

    /// <summary>
    /// Gets, once the call has ended, the report with its final gap check. That is this one, unless the judge is
    /// <see cref="JudgeOutcome.Pending"/>. The task never fails.
    /// </summary>
    [JsonIgnore]
    public Task<ExchangeReport> Judged { get => field ?? Task.FromResult(this); internal set; }

    /// <summary>Gets the missing concepts, most important first, without any that touches what looks like a secret.</summary>
    public IReadOnlyList<string> TopMissing => Gap is null || Source is not { } source
        ? []
        : [.. Gap.Missing.Where(concept => !Secrets.Overlaps(source, new(concept.Start, concept.Length))).Select(concept => concept.Text)];

    /// <summary>Gets each reason why the prompt, or a stage, was passed over.</summary>
    public IReadOnlyList<string> Skipped => _skipped;

    /// <summary>Gets or sets the tokens that stripping saves by itself.</summary>
    internal int TokensStripped { get; set; }

    /// <summary>Gets or sets the text that <see cref="TopWords"/> are of.</summary>
    internal Focus? Focus { get; set; }

    /// <summary>Gets or sets the prompt's estimated parts. It is null when nobody would read them, or the prompt was not read.</summary>
    internal Anatomy? Anatomy { get; set; }

    /// <summary>Gets or sets what has been read of the prompt, for the one observer that would else read it again.</summary>
    internal Prompts.PromptLayout? Layout { get; set; }

    /// <summary>Gets or sets what the answer is checked against.</summary>
    internal Source? Checked { get; set; }

    /// <summary>Gets or sets how many words the last user text has, and how many of them have no vector.</summary>
    internal (int Scored, int Unknown)? WordCounts { get; set; }

    /// <summary>Gives a copy with another gap check.</summary>
    internal ExchangeReport With(GapReport gap)
    {
        var copy = (ExchangeReport)MemberwiseClone();
        copy.Gap = gap;
        return copy;
    }

    /// <summary>
    /// Gives a copy in which each part of the prompt, each top word and then the source are exchanged for other strings, so that they
    /// can be kept elsewhere for a while.
    /// </summary>
    internal ExchangeReport WithTexts(Func<string, string> exchange)
    {
        var copy = (ExchangeReport)MemberwiseClone();
        var (prompt, messages) = (new PromptMessage[Messages.Count], new MessageReport[Messages.Count]);
        for (var i = 0; i < prompt.Length; i++)
        {
            prompt[i] = Request.Messages[i].WithParts(exchange);
            messages[i] = Messages[i].In(prompt);
        }

        (copy.Request, copy.Messages, copy.Layout) = (Request with { Messages = prompt, Source = null }, messages, null);
        copy.TopWords = TopWords.Select(word => word with { Text = exchange(word.Text) }).ToArray();
        (copy.Checked, copy.Judged) = (Checked?.WithText(exchange(Checked.Text)), null!);
        return copy;
    }

    /// <summary>Adds a reason, and says whether it was new.</summary>
    internal bool AddSkip(string reason)
    {
        if (_skipped.Contains(reason))
        {
            return false;
        }

        _skipped = [.. _skipped, reason];
        return true;
    }
}
