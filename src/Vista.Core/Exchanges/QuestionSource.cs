using System.Text;
using Vista.Prompts;

namespace Vista.Exchanges;

/// <summary>Recognises a question that comes with passages, documents or tool results, and makes its source of them.</summary>
internal static class QuestionSource
{
    /// <summary>The most characters of the instructions, and again of the earlier turns, that an answer may draw on.</summary>
    private const int MaxRepeatable = 8000;

    private const string Separator = "\n\n";

    /// <summary>Gives null for any other prompt, and <see cref="Source.None"/> when the answer may rest on something unread.</summary>
    public static Source? Find(PromptLayout prompt)
    {
        if (prompt.Ask is not { IsPlainQuestion: true } ask)
        {
            return null;
        }

        var material = StretchesOf(prompt).Where(each => each.Stretch.IsGiven).ToList();
        var turn = prompt.TurnOf(ask.Message);
        if (!material.Exists(each => GivenMaterial.IsOffered(prompt, each.Message, each.Stretch, ask, isEarlier: each.Message < turn))
            || GivenMaterial.IsCode(prompt, material, ask))
        {
            return null;
        }

        return prompt.HasUnreadContentFrom(Math.Min(ask.Message, material[0].Message))
            ? Source.None
            : new Source(prompt.Messages, material.Select(each => (each.Message, each.Stretch.Span)))
            {
                Question = ask.Text,
                Given = string.Concat(ask.Text, Bounded(Instructions(prompt, ask, turn)), Bounded(EarlierTurns(prompt, ask, turn))),
            };
    }

    private static IEnumerable<(int Message, Stretch Stretch)> StretchesOf(PromptLayout prompt) =>
        Enumerable.Range(0, prompt.Messages.Count).SelectMany(message => prompt[message].Stretches.Select(stretch => (message, stretch)));

    /// <summary>The nearest come first, so that the bound takes the furthest.</summary>
    private static IEnumerable<ReadOnlyMemory<char>> Instructions(PromptLayout prompt, Ask ask, int turn) =>
        Enumerable.Range(0, prompt.Messages.Count).Reverse()
            .Where(message => message >= turn || prompt.Messages[message].Role == MessageRole.System)
            .SelectMany(message => OwnWords(prompt, ask, message));

    private static IEnumerable<ReadOnlyMemory<char>> EarlierTurns(PromptLayout prompt, Ask ask, int turn) =>
        Enumerable.Range(0, turn).Reverse().SelectMany(message => prompt.Messages[message].Role switch
        {
            MessageRole.Assistant => [prompt.Messages[message].Text.AsMemory()],
            MessageRole.User => OwnWords(prompt, ask, message),
            _ => [],
        });

    /// <summary>An example's facts are not true of this question, so an answer that repeats them is wrong.</summary>
    private static IEnumerable<ReadOnlyMemory<char>> OwnWords(PromptLayout prompt, Ask ask, int message) => prompt[message].Stretches
        .Where(stretch => stretch.Role is StretchRole.Instruction or StretchRole.Ask && (message, stretch.Span) != (ask.Message, ask.Span))
        .Select(stretch => prompt.Messages[message].Text.AsMemory(stretch.Span.Start, stretch.Span.Length));

    private static string Bounded(IEnumerable<ReadOnlyMemory<char>> texts)
    {
        var joined = new StringBuilder();
        foreach (var text in texts.TakeWhile(_ => joined.Length < MaxRepeatable))
        {
            // A cut within a word or a number would make a new one.
            var room = MaxRepeatable - joined.Length;
            joined.Append(Separator).Append(text.Length <= room ? text : text[..Math.Max(0, text.Span[..room].LastIndexOfAny(' ', '\n'))]);
        }

        return joined.ToString();
    }
}
