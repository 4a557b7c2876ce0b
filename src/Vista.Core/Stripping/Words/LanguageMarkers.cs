namespace Vista.Stripping;

/// <summary>Common words that tell English from its neighbours. A word that both use ("die", "was") is on neither list.</summary>
internal static class LanguageMarkers
{
    public const string English = """
        the and that this these those with without what which who whom whose when where why how you your they them their there
        she his him its our it from have had does did were been being would should could can must not but if than then each every
        any some many much more most about into between through before after because please write give tell explain describe
        create make provide show find using used need other following by has
        yesterday today tomorrow last next later now finally together however currently i'm it's what's don't i've you're
        """;

    // By language: French, Spanish, Portuguese, Italian, German, Dutch, the Nordic ones, then others. Accents count by themselves.
    public const string Foreign = """
        le la les des du de un une et est il elle ils elles je tu nous vous que qui dans sur avec pas ce cette ces au aux ses mon
        ne sont mais ou quel quelle combien fait leur moi
        el los las del una unos es y por para su sus mi se lo al como pero muy voy va vamos hay este esta tiene cuando donde quiero
        os um uma da das dos na nas nos em ao eu ela ele meu minha seu sua vou foi tem mais isso qual
        di che gli della delle dei nel nella sono ho ha hai sei io lui lei cosa vado anche questo questa quanto
        der dem ein eine einen einem einer und ist sind ich sie er wir ihr nicht mit auf zu zum zur von im wie wer wo soll kann
        auch aber oder wenn dass sich mir mich dir bitte gibt uns es
        het een en ik jij hij zij wij zijn niet dat dit wat waar voor naar op te maar ook mijn heb heeft geen deze hoeveel
        och og jag jeg det att som inte ikke har hvad hva vad hur til av ett
        nie jest czy jak ale jsem jsou az egy hogy nem ez si sunt cu bir ve bu yang itu ini untuk saya ang ng mga
        agus tha yn mae sa ei ja
        """;
}
