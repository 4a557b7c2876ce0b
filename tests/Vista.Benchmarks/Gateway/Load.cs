using Vista.Benchmarks.Servers;

namespace Vista.Benchmarks.Gateway;

/// <summary>One row of the gateway's table: what is sent, and to a gateway with which settings.</summary>
internal sealed record Load(string Name, string Title, Func<IEnumerable<byte[]>> Bodies, params (string Name, string Value)[] Settings)
{
    public const string Checked = "x-vista-risk";

    /// <summary>Stands in a body for a number that no call before it had. <c>requests.lua</c> fills it in.</summary>
    private const string Fresh = "%FRESH%";

    private const int Turns = 200;
    private const string Scored = "x-vista-relevance", Edited = "x-vista-tokens-saved";

    private static readonly (string, string) Strip = ("Vista__Strip", "balanced"), Compress = ("Vista__Compress", "0.5");

    public static Load[] All { get; } =
    [
        new("default", "Default settings", Prompts),
        new("retrieval", "Default settings, ten passages", () => Each(Retrieval.Prompts)),
        new("short", "Default settings, 35 words", () => Each(Corpus.Texts(256, words: 35))),
        new("strip", "Stripping", Prompts, Strip) { Sign = Edited },
        new("summary", "A summary to check", () => Each(Corpus.Prompts.Select(text => Chat.SummaryInstruction + text))) { Sign = Checked },
        new("grounded", "An answer to check", () => Each(Retrieval.Prompts), ("Vista__Gap", "grounded"))
        {
            Sign = Checked,
            Answers = Upstream.RetrievalAnswers,
        },
        new("compress", "Ten passages compressed", () => Each(Retrieval.Prompts), Compress) { Sign = Edited },
        new("cold", "The first five seconds", Prompts) { IsCold = true },
        new("latency", "Default settings", Prompts) { Connections = 1 },
        new("turns", "200 turns, 100,000 words", Chats) { Connections = 1 },
        new("turns-strip", "200 turns, stripped", Chats, Strip) { Connections = 1, Sign = Edited },
        new("turns-compress", "200 turns, stripped and compressed", RetrievalChats, Strip, Compress) { Connections = 1, Sign = Edited },
    ];

    public int Connections { get; private init; } = 32;

    /// <summary>Gets the response header which shows that a call had the work done that the row is named for.</summary>
    public string Sign { get; private init; } = Scored;

    /// <summary>Gets the query parameter that picks the provider's answer.</summary>
    public string Answers { get; private init; } = Upstream.Summaries;

    /// <summary>Gets whether a new gateway is compared with itself once it is warm, and not with bare YARP.</summary>
    public bool IsCold { get; private init; }

    private static IEnumerable<byte[]> Each(IEnumerable<string> prompts) => prompts.Select(prompt => Chat.Body([prompt]));

    private static IEnumerable<byte[]> Prompts() => Each(Corpus.Prompts);

    private static IEnumerable<byte[]> Chats() => Corpus.Texts(8 * Turns, words: 500).Chunk(Turns).Select(WithNewTurn);

    private static IEnumerable<byte[]> RetrievalChats() => Retrieval.Conversations(8, Turns).Select(WithNewTurn);

    /// <summary>As in a real conversation, the gateway has seen all but the model's last answer and the user's next turn.</summary>
    private static byte[] WithNewTurn(string[] turns) => Chat.Body([.. turns[..^2], $"{turns[^2]} {Fresh}", turns[^1]]);
}
