using Vista.Text;

namespace Vista.Benchmarks;

/// <summary>Questions that come with numbered passages, as a retrieval app sends them. All differ.</summary>
internal static class Retrieval
{
    private const int PassageWords = 100;

    /// <summary>Gets 256 questions, each with ten passages.</summary>
    public static string[] Prompts => field ??= [.. Passages.Select(Ask)];

    /// <summary>Gets a 100-word answer to each question, of which a fifth is not in its passages.</summary>
    public static string[] Answers => field ??=
        [.. Passages.Select((own, i) => Corpus.Summarize(string.Join(' ', own), Passages[^(i + 1)][0], words: 100))];

    private static string[][] Passages => field ??= [.. Corpus.Prose(256 * 10, PassageWords).Chunk(10)];

    /// <summary>Gives conversations of 500 words a turn. The user has the last turn, and each of the user's has five passages.</summary>
    public static string[][] Conversations(int count, int turns)
    {
        // A turn that reads as a task about wording would spare all later turns their stripping.
        var drawn = Corpus.Prose(count * turns * 5, PassageWords).Chunk(5).ToArray();
        var asks = new Queue<string>(drawn.Select(Ask).Where(ask => VistaAnalyzer.Default.Strip(ask, StripLevel.Safe).Skipped is null));
        return
        [
            .. drawn.Reverse().Chunk(turns).Select(conversation =>
                conversation.Select((passages, i) => (turns - i) % 2 == 1 ? asks.Dequeue() : string.Join("\n\n", passages)).ToArray()),
        ];
    }

    /// <summary>Asks about the longest words of one passage, since compression passes over material that the question misses.</summary>
    private static string Ask(string[] passages, int number)
    {
        var passage = passages[number % passages.Length];
        var words = Tokenizer.Split(passage).Select(word => passage[word.Start..word.End].ToLowerInvariant())
            .Where(word => word.All(char.IsAsciiLetter)).Distinct().OrderByDescending(word => word.Length).ToArray();
        return $"Sources:\n{string.Join("\n\n", passages.Select((text, i) => $"[{i + 1}] {text}"))}\n\n"
            + $"Question: How is {words[0]} related to {words[1]} and {words[2]}?";
    }
}
