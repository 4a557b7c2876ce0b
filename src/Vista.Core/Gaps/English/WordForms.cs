namespace Vista.Gaps;

/// <summary>Forms that no stemmer would bring together. Each group starts with the word that stands for it.</summary>
internal static class WordForms
{
    public const string Irregular = """
        begin began begun; break broke broken; bring brought; build built; buy bought; catch caught; choose chose chosen; die died dying;
        draw drew drawn; drive drove; eat ate eaten; fall fell fallen; feel felt; fight fought; find found; flee fled; fly flew flown;
        forbid forbade forbidden; forget forgot forgotten;
        freeze froze frozen; give gave given; grow grew grown; hear heard; hide hid hidden; hold held; keep kept;
        know knew known; leave left; lend lent; lose lost; mean meant; meet met; pay paid; rise rose risen; run ran; see saw seen;
        seek sought; sell sold; send sent; shoot shot; shrink shrank shrunk; sink sank sunk; sleep slept; speak spoke spoken; spend spent;
        stand stood; steal stole stolen; strike struck; teach taught; think thought; throw threw thrown; wear wore worn; win won;
        withdraw withdrew withdrawn; write wrote written; child children; man men; woman women; person people; foot feet; tooth teeth;
        wife wives; life lives; centre center centres centers; licence license; defence defense; offence offense; program programme;
        percent per_cent; fail fail_to fails_to failed_to failing_to failure_to; refuse decline_to declines_to declined_to declining_to;
        reject turn_down turns_down turned_down; layoff lay_off lays_off laid_off laying_off; resign step_down steps_down stepped_down;
        ceo chief_executive; ai artificial_intelligence; hr human_resources; tv television;
        cancel call_off calls_off called_off; close shut_down; increase go_up goes_up went_up gone_up; decrease go_down goes_down went_down;
        approve vote_for votes_for voted_for; reject vote_against votes_against voted_against;
        support backed backs; overturn strike_down strikes_down struck_down;
        """;

    public const string Places = """
        america united_states usa american americans; britain united_kingdom uk british briton britons; europe european europeans;
        afghanistan afghan; africa african; albania albanian; algeria algerian; argentina argentine argentinian; asia asian;
        australia australian; austria austrian; bangladesh bangladeshi; belarus belarusian; belgium belgian; brazil brazilian;
        bulgaria bulgarian; canada canadian canadians; chile chilean; china chinese; colombia colombian; croatia croatian; cuba cuban;
        cyprus cypriot; czechia czech; denmark danish dane danes; egypt egyptian; england english; estonia estonian; ethiopia ethiopian;
        finland finnish finn finns; france french frenchman; germany german germans; ghana ghanaian; greece greek; hungary hungarian;
        iceland icelandic; india indian; indonesia indonesian; iran iranian; iraq iraqi; ireland irish; israel israeli;
        italy italian italians; jamaica jamaican; japan japanese; kazakhstan kazakh; kenya kenyan; korea korean; latvia latvian;
        lebanon lebanese; libya libyan; lithuania lithuanian; malaysia malaysian; malta maltese; mexico mexican; morocco moroccan;
        myanmar burma burmese; nepal nepali nepalese; netherlands holland dutch dutchman; nigeria nigerian; norway norwegian norwegians;
        pakistan pakistani; palestine palestinian; peru peruvian; philippines filipino philippine; poland polish; portugal portuguese;
        qatar qatari; romania romanian; russia russian russians; scotland scottish scot scots; senegal senegalese; serbia serbian serb;
        singapore singaporean; slovakia slovak; slovenia slovenian slovene; somalia somali; spain spanish spaniard; sudan sudanese;
        sweden swedish swede swedes; switzerland swiss; syria syrian; taiwan taiwanese; thailand thai; tunisia tunisian; turkey turkish;
        uganda ugandan; ukraine ukrainian; uruguay uruguayan; venezuela venezuelan; vietnam vietnamese; wales welsh; yemen yemeni;
        azerbaijan azerbaijani azeri; barbados barbadian; catalonia catalan; cornwall cornish; flanders flemish; honduras honduran;
        laos laotian; madagascar malagasy; monaco monegasque; mozambique mozambican; naples neapolitan; uzbekistan uzbek; venice venetian;
        """;
}
