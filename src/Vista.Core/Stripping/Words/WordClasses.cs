namespace Vista.Stripping;

/// <summary>The members of the word classes that several rules share. A list that one rule needs stands beside that rule.</summary>
internal static class WordClasses
{
    public static readonly (WordKind Kind, string Words)[] All =
    [
        (WordKind.Article, "a an the"),
        (WordKind.Filler, "please kindly really actually basically um uh"),
        (WordKind.Copula, "is are am be was were been being"),
        (WordKind.Auxiliary, "do does did has have had"),
        (WordKind.Connective, "and also but so then furthermore moreover additionally because although though while whereas yet"),
        (WordKind.To, "to"),
        (WordKind.Relative, "that which who"),
        (WordKind.Pronoun, "i me you he him she it we us they them there"),
        (WordKind.Possessive, "my your his her its our their"),
        (WordKind.Demonstrative, "this these those"),
        (WordKind.Question, "what which who whom whose when where why how"),
        (WordKind.Alternative, "or either versus vs"),
        (WordKind.Pairing, "between both difference sum product ratio compare"),
        (WordKind.Modal, "can could may might must shall should will would ought"),
        (WordKind.Condition, "if unless whether except until provided otherwise whenever"),
        (WordKind.Comparison, "more less fewer most least than same equal as"),
        (WordKind.Quantifier, "all any each every both some few little many much several enough only just other another such"),
        (WordKind.Negation, """
            not no never none nor neither without cannot nothing nobody nowhere hardly barely scarcely
            dont doesnt didnt isnt arent wasnt werent cant wont shouldnt wouldnt couldnt mustnt hasnt havent
            """),
        (WordKind.Preposition, """
            of in on at to for from by with without about as into onto over under above below before after between among through
            during against toward towards across along around behind beyond within per via than up down out off since upon away
            """),
        (WordKind.Number, """
            zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen
            nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand million billion trillion dozen
            half third quarter fourth fifth sixth seventh eighth ninth tenth halves thirds quarters fifths once twice thrice percent
            """),
        (WordKind.Unit, """
            second minute hour day night week fortnight month year decade century time times dollar dollars cent cents euro euros
            pound pounds penny ounce gram kilo kilogram kg lb ton tonne inch foot yard mile meter metre kilometer kilometre km
            liter litre gallon pint quart cup teaspoon tablespoon piece head pair dose byte degree
            """),
        (WordKind.Time, """
            second seconds minute minutes hour hours day days night nights week weeks weekend weekends weekday weekdays month months
            year years decade decades century centuries time morning mornings afternoon afternoons evening evenings noon midnight
            dawn dusk sunrise sunset bedtime breakfast lunch dinner spring summer autumn fall winter season era period age ages
            monday tuesday wednesday thursday friday saturday sunday mondays tuesdays wednesdays thursdays fridays saturdays sundays
            january february march april may june july august september october november december christmas easter birthday
            past future present beginning start end moment advance meantime arrival departure startup
            """),
        (WordKind.Person, """
            father mother dad mom mum parent parents son sons daughter daughters child children brother brothers sister sisters
            wife husband uncle aunt cousin nephew niece grandma grandpa grandmother grandfather friend friends enemy neighbor neighbour
            boss manager owner teacher student man woman boy girl partner colleague customer client doctor patient user
            killer victim ancestor descendant successor predecessor
            """),
        (WordKind.Motion, """
            put puts putting place places placed placing pour pours poured throw throws threw drop drops dropped insert inserts
            inserted move moves moved go goes went come comes came get gets got jump jumps jumped fall falls fell bring brings
            brought deposit deposits deposited invest invests invested turn turns turned switch switches switched plug plugged
            let lets push pushed load loaded paste pointed aim aimed
            """),
        (WordKind.Command, """
            write give tell explain describe list create make provide show find identify classify name summarize summarise generate
            suggest help use include add act imagine consider compare calculate compute determine extract implement design build
            develop compose draft answer respond reply keep take read choose pick select ensure assume suppose pretend analyze analyse
            discuss define outline recommend categorize evaluate solve send ask try return put get highlight mention finish wrap
            """),
    ];
}
