namespace Vista.Distiller.Words;

/// <summary>Model-labelled examples of words that name a subject, and of words that could appear in a text on any subject.</summary>
internal static class TopicSeeds
{
    public static IReadOnlyList<string> Topical { get; } = Words(
        "river engine protein contract galaxy piano harbor vaccine database election forest bridge currency poem muscle village",
        "battery theorem camera insurance planet justice courage rabbit factory grammar soldier voltage recipe museum friendship",
        "software pension glacier novels horses circuits taxes molecules airports",
        "solar digital medieval chemical urban musical electric genetic naval financial tropical nuclear legal acoustic wooden",
        "rural spiritual dental wireless organic",
        "joy anger grief hope fear pride trust brave cruel honest lonely gentle angry happy hate admire betray forgive",
        "swim cook destroy sing steal climb paint heal burn dance translate repair attack teach delete calculate");

    public static IReadOnlyList<string> General { get; } = Words(
        "the of and to in that with for as at by from on it its this these those which who whose is are was were be been being",
        "has have had do does did they them their we our us he his him she her you your i my me a an but so than then there",
        "into onto upon about also would could",
        "describe describes described provide provides provided become becomes became bring brings seem seems allow allows",
        "include includes included take takes give gives given make makes suggest suggests consider considered obtain obtained",
        "contain contains require requires involve involves remain remains appear appears tell keeps",
        "however therefore usually often quite rather really very simply mostly recently currently generally actually already",
        "perhaps especially finally largely fairly thus indeed somewhat typically easily",
        "various several different particular certain other similar possible recent previous important significant available",
        "useful main whole usual further entire typical suitable",
        "thing things way ways kind sort case cases fact part aspect example result results matter number type point purpose basis");

    private static string[] Words(params string[] lines) => string.Join(' ', lines).Split(' ');
}
