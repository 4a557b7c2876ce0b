namespace Vista.Gaps;

/// <summary>Words that hold a sentence together. An underscore joins the two words of a phrase.</summary>
internal static class GrammarWords
{
    public const string Plain = """
        a an the this these those that i me my mine we us our ours you your yours he him his she her hers it its they them their theirs
        myself yourself himself herself itself ourselves themselves someone something anyone anything everyone everything
        of in on at to for from by with as into onto upon about across against along alongside amid among around behind beside between
        beyond during inside outside near off out over past per since through throughout toward towards via within up down back
        all any both each either every few many much other others another own same several some such various
        also again already even ever here there how just now once only quite rather really still then too very well what why yet
        however therefore thus hence meanwhile moreover furthermore additionally instead otherwise than like etc eg ie vs
        s t d m ll re ve not_only not_just no_doubt no_matter as_well due_to up_to at_least at_most such_as
        """;

    public const string Auxiliaries = """
        am is are was were be been being has have had having do does did will would shall should can could may might must ca wo
        """;

    public const string ClauseStarters = """
        and or but so because although though while whereas which who whom whose where when after before if unless until whether despite
        """;

    /// <summary>A dot after one of these does not end the sentence.</summary>
    public const string Abbreviations = """
        mr mrs ms dr prof st sen rep gov gen lt col sgt rev jr sr vs eg ie approx fig jan feb aug sep sept oct nov dec
        """;

    /// <summary>The commonest words of other languages in Latin script, less those that English has too.</summary>
    public const string Foreign = """
        der das und ist nicht ein eine einen einem einer dem den zu zum zur mit von vom für auf im sich wird werden wurde sind auch
        nach bei aus dass wegen seine ihre sie wir ich aber oder
        le la les des du un une et est sont dans pour que qui sur pas avec au aux ce cette il elle ses sa à été sera nous vous je
        el los las del de en y una es por para con su sus se al lo como más pero fue está han
        di che della delle dei gli è sono nel nella alla sua suo ha più
        os da dos em um uma não são foi com ao na pelo pela seu
        het een van voor niet zijn op te dat naar wordt ook
        och att det som är på för av inte ett og er til ikke af
        się nie jest że w z oraz przez jsou bir ve için bu ile yang dan untuk dengan ini itu akan dari tidak ja että ei și în cu
        của và là các được không có trong
        """;
}
