using System.Globalization;
using Vista.Exchanges;
using Vista.Prompts;

namespace Vista.Gateway.Templates;

/// <summary>
/// Names a prompt's template, which is the family of its system prompt and that of the frame around the user's material. The id is a
/// hash of their fixed words, so gateways agree on it without talking. It holds no text. For one thread at a time.
/// </summary>
internal sealed class TemplateFinder
{
    /// <summary>Fewer words than this are only labels, such as "Context" and "Question", which people type too.</summary>
    private const int LeastFrameWords = 4;

    /// <summary>A shorter system prompt, such as "You are a helpful assistant", is shared by unrelated applications.</summary>
    private const int LeastTellingWords = 12;

    private const int IdDigits = 12;

    private readonly Families _systemPrompts = new();
    private readonly Families _frames = new();
    private readonly Dictionary<ulong, string> _storedIds = [];
    private readonly (int Hash, Wording? Wording)[] _recentSystemPrompts = new (int, Wording?)[64];

    /// <summary>Gives null for a prompt that was not read.</summary>
    public TemplateMatch? Find(PromptLayout prompt) => prompt.Messages.Count == 0 ? null : Match(prompt, storedId: null);

    /// <summary>Learns a template from an exchange that was stored before this process began.</summary>
    public void Remember(PromptLayout prompt, string id) => Match(prompt, id);

    private static int HashOf(PromptLayout prompt, List<int> messages) =>
        messages.Aggregate(0, (hash, message) => HashCode.Combine(hash, message, prompt.Messages[message].Text));

    private TemplateMatch Match(PromptLayout prompt, string? storedId)
    {
        var wording = ReadSystemPrompt(prompt);
        var system = wording.Count > 0 ? _systemPrompts.Join(wording, seenIn: 0) : null;
        var isNew = system is { OnlySeenIn: not null };
        var prefix = system is null || isNew ? null : wording.Since(system.Latest);
        var frame = FindFrame(prompt, wording.Count);
        if (system is not null)
        {
            (system.Latest, system.OnlySeenIn) = (wording, null);
            system.OwnFrame = isNew && frame is { IsRetrieval: false } ? frame.First.Key : system.OwnFrame;

            // The words around something pasted are taken for a person's until they come again with other material.
            frame = frame?.First.Key == system.OwnFrame || frame is { IsRetrieval: false, OnlySeenIn: not null } ? null : frame;
        }

        var key = Wording.Mix(Wording.Mix(system?.First.Key ?? 0, 1), frame?.First.Key ?? 0);
        if (storedId is not null)
        {
            _storedIds.TryAdd(key, storedId);
        }

        var id = _storedIds.GetValueOrDefault(key) ?? key.ToString("x16", CultureInfo.InvariantCulture)[..IdDigits];
        return new(id, [.. system?.Latest.Spans ?? [], .. frame?.Latest.Spans ?? []], prefix);
    }

    /// <summary>Most calls repeat a system prompt to the letter, and need not lay it out again.</summary>
    private Wording ReadSystemPrompt(PromptLayout prompt)
    {
        var messages = FixedText.SystemMessages(prompt);
        var hash = HashOf(prompt, messages);
        ref var recent = ref _recentSystemPrompts[(uint)hash % _recentSystemPrompts.Length];
        if (recent.Wording is null || recent.Hash != hash)
        {
            recent = (hash, new(prompt.Messages, FixedText.In(prompt, messages)));
        }

        return recent.Wording!;
    }

    private Family? FindFrame(PromptLayout prompt, int systemWords)
    {
        var (messages, isTold) = (FixedText.UserMessages(prompt), systemWords >= LeastTellingWords);
        var hasMaterial = messages.Exists(message => Focus.HasGiven(prompt, message));
        if (!hasMaterial && (isTold || messages.TrueForAll(message => IsBareQuestion(prompt, message))))
        {
            return null;
        }

        var spans = FixedText.In(prompt, messages);
        if (LeadIn.Of(prompt, messages[0]) is { } leadIn)
        {
            spans = [leadIn, .. spans.Where(span => hasMaterial && (span.Message > leadIn.Message || span.Start > leadIn.Length))];
        }

        var wording = new Wording(prompt.Messages, spans);
        if (wording.Count < (isTold ? LeastFrameWords : 1))
        {
            return null;
        }

        var family = _frames.Join(wording, HashOf(prompt, messages), holdsFillings: !hasMaterial);
        family.Latest = wording;
        family.IsRetrieval = family.IsRetrieval
            || (wording.Count >= LeastFrameWords && messages.Exists(message => IsRetrieval(prompt[message])));
        return family;
    }

    private static bool IsRetrieval(MessageLayout layout) =>
        layout.Stretches.Any(stretch => stretch is { IsDeclared: true, Role: StretchRole.Material or StretchRole.Ask })
        || (layout.Passages.Length > 2 && layout.Has(StretchRole.Instruction));

    private static bool IsBareQuestion(PromptLayout prompt, int message) =>
        prompt[message] is { Stretches: [{ IsDeclared: false }], Ask.IsQuestion: true }
        && !prompt.Messages[message].Text.AsSpan().TrimEnd(".?! \n").ContainsAny(".?!:\n");
}
