using Vista.Exchanges;
using Vista.Prompts;

namespace Vista.Compression;

/// <summary>Decides what may be cut from each message of a prompt, and for which question. For one thread at a time.</summary>
/// <remarks>
/// A message's edits depend only on the settings, that message and those before it, so that a provider's prompt cache keeps working.
/// Any change to what is cut needs a new <see cref="CompressionOptions.Revision"/>.
/// </remarks>
internal sealed class Compressor(PromptLayout prompt, CompressionOptions options, bool cachesAutomatically = false)
{
    public const int NewestRevision = 1;

    private readonly Dictionary<Ask, string?> _objections = [];

    /// <summary>Loads the model, the patterns and the o200k vocabulary, which the first compressed call would otherwise wait for.</summary>
    public static void WarmUp() => TextCompressor.Compress(
        string.Concat(Enumerable.Repeat("A glacier is a river of ice. ", Job.FewestTokens)),
        "What is a glacier?",
        new(CompressLevel.DefaultRatio));

    /// <param name="index">The message.</param>
    /// <param name="budget">What may stay, or null to remove only white space.</param>
    public MessageEdits Compress(int index, Budget? budget)
    {
        var edits = new MessageEdits(prompt.Messages[index]);
        foreach (var job in Plan(index, budget, edits))
        {
            edits.Add(job.Cut(SentenceRanker.BuiltIn.Rank(job.Context, job.Matches), budget.GetValueOrDefault()));
        }

        edits.Sort();
        return edits;
    }

    /// <summary>Gives the last message that a message's edits depend on, or null when they change with the latest question.</summary>
    /// <remarks>Edits are remembered by this, so it must cover all that <see cref="AskFor"/> looks ahead to.</remarks>
    public int? LastReadFor(int index) => prompt.Messages[index].Role switch
    {
        MessageRole.System when options.SystemPassages => null,
        MessageRole.Tool when prompt.Messages.ElementAtOrDefault(index + 1)?.Role == MessageRole.User => index + 1,
        _ => index,
    };

    /// <summary>Removes the white space of a message's JSON, notes what is passed over, and gives the material that may be cut.</summary>
    public List<Job> Plan(int index, Budget? budget, MessageEdits edits)
    {
        var message = prompt.Messages[index];
        if (message.Role == MessageRole.Assistant || (budget is null && message.Role != MessageRole.Tool))
        {
            return [];
        }

        List<Job> jobs = [];
        var given =
            prompt[index].Stretches.Where(stretch => stretch is { IsGiven: true, Span.Length: > 0 } && MayEdit(index, stretch, edits));
        foreach (var group in given.GroupBy(stretch => (stretch.Role, Call: CallOf(stretch))))
        {
            if (message.Role == MessageRole.Tool && group.Key.Role == StretchRole.ToolResult)
            {
                edits.Replacements.AddRange(group.SelectMany(stretch => JsonWhitespace.Find(message.Text, stretch.Span) ?? []));
            }

            if (budget is { } limit && JobFor(index, [.. group], group.Key.Call, limit, edits) is { } job)
            {
                jobs.Add(job);
            }
        }

        return jobs;

        ToolCall? CallOf(Stretch stretch) => message.FactsOf(edits.PartsOf(stretch.Span).FirstOrDefault()).ResultOf;
    }

    private bool MayEdit(int index, Stretch stretch, MessageEdits edits)
    {
        var (message, document) = (prompt.Messages[index], prompt[index].Document);
        var facts = edits.PartsOf(stretch.Span).Select(message.FactsOf).DefaultIfEmpty().ToList();
        var isFile = (message.Role, stretch.Role) switch
        {
            (MessageRole.Tool, _) when stretch.Role == StretchRole.ToolResult || facts[0].ResultOf is not null =>
                Files.IsResult(facts[0].ResultOf, document, stretch.Span),
            (_, StretchRole.ToolResult) => Files.IsPastedResult(document, stretch.Span, index > 0 ? prompt.Messages[index - 1].Text : ""),
            _ => Files.IsAttached(document, stretch.Span),
        };
        var isSystem = message.Role == MessageRole.System && !options.SystemPassages;
        var reason = facts.Find(part => part.ReadOnlyReason is not null).ReadOnlyReason
            ?? (isFile ? CompressSkips.File : isSystem ? CompressSkips.SystemPrompt : null);
        if (reason is not null)
        {
            edits.Skip(reason);
        }

        return reason is null;
    }

    private Job? JobFor(int index, List<Stretch> stretches, ToolCall? call, Budget budget, MessageEdits edits)
    {
        var ask = AskFor(index, isDocument: stretches[0].Role == StretchRole.Material && call is null);
        var reason = ask is null ? CompressSkips.NoQuestion : ObjectionTo(ask);
        if (ask is not null && reason is null)
        {
            var cachedUpTo = CachedUpTo(index, ask);
            if (stretches.RemoveAll(stretch => stretch.Span.Start < cachedUpTo) > 0)
            {
                edits.Skip(CompressSkips.Cached);
            }

            if (stretches.Count == 0)
            {
                return null;
            }

            var document = prompt[index].Document;
            var job = new Job(prompt[index], stretches, new Question(document.Language, ask.Text, call), edits.RulerFor(budget, document));
            if ((reason = job.Objection(budget)) is null)
            {
                return job;
            }
        }

        edits.Skip(reason!);
        return null;
    }

    private string? ObjectionTo(Ask ask) =>
        _objections.TryGetValue(ask, out var reason) ? reason : _objections[ask] = Question.Objection(ask, prompt[ask.Message]);

    private Ask? AskFor(int index, bool isDocument)
    {
        var messages = prompt.Messages;
        return messages[index].Role switch
        {
            MessageRole.System => prompt.Ask,

            // A host reads the documents of a user's turn as a message of their own, beside that turn's text.
            MessageRole.Tool when isDocument => Neighbour(1) ?? Neighbour(-1),
            _ => prompt.AskAt(index),
        };

        Ask? Neighbour(int step) => messages.ElementAtOrDefault(index + step)?.Role == MessageRole.User ? prompt.AskAt(index + step) : null;
    }

    /// <summary>Gives the offset in a message up to which its text lies before a cache breakpoint that the ask comes after.</summary>
    private int CachedUpTo(int index, Ask ask)
    {
        var upTo = cachesAutomatically && prompt.Messages[index].Role == MessageRole.System ? int.MaxValue : 0;
        for (var later = index; later <= ask.Message; later++)
        {
            var message = prompt.Messages[later];
            var parts = message.PartSpans;
            for (var part = 0; part < parts.Length && (later < ask.Message || parts[part].End <= ask.Span.Start); part++)
            {
                upTo = !message.FactsOf(part).EndsCachedPrefix ? upTo : later == index ? Math.Max(upTo, parts[part].End) : int.MaxValue;
            }
        }

        return upTo;
    }
}
