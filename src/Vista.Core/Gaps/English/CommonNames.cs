namespace Vista.Gaps;

/// <summary>Well-known names that are no other English word, so that they are known where a capital says nothing.</summary>
internal static class CommonNames
{
    public const string All = """
        aaron adam ahmed aisha alan albert alex alexander ali alice alison amanda amelia amir amy ana andrea andrew andy angela ann anna
        anne anthony antonio arjun arthur ashley barbara ben benjamin beth betty bob brandon brian bruce carl carla carlos carmen caroline
        catherine charles charlie charlotte chen chloe chris christina christine christopher claire clara craig dan dana daniel danny
        darren dave david deborah dennis diana diego donald donna douglas dylan edward elena elizabeth ella ellen emily emma eric erik
        ethan eva fatima felix fiona francesca fred gabriel gareth gary george gordon graham greg hannah hans harry hassan helen henry
        hiroshi hugo ian ingrid irene isaac isabel ivan jacob jake james jamie jane janet jason javier jeff jennifer jenny jeremy jessica
        jim joan joe johan john jonas jonathan jorge jose joseph josh joshua juan julia julie justin karen karl kate katherine katie keith
        kelly ken kenji kevin kim kyle lars laura lauren lena leo lewis liam linda lisa louis louise lucas lucy luis luke marco marcus
        margaret maria marie mario marta martha martin mary matt matthew maya megan mei melissa mia michael michelle miguel mike mohammed
        monica muhammad nadia nancy natalie nathan neil nicholas nicola nicole nina noah nora olga oliver olivia omar oscar owen pablo
        patricia patrick paul paula pedro peter phil philip pierre priya rachel rahul raj ravi rebecca richard robert roger ronald ross
        ruth ryan sam samantha samuel sandra sara sarah scott sean sharon simon sofia sophia sophie stefan stephanie stephen steve steven
        stuart susan thomas tim timothy tina tom tony victor victoria vincent walter wayne wei wendy william yuki yusuf zoe anderson clark
        davies davis edwards evans garcia gonzalez harris hughes jackson johnson jones kumar lopez martinez mitchell moore morgan murphy
        nguyen patel roberts robinson rodriguez schmidt singh smith taylor thompson wang williams wilson wright zhang aberdeen amsterdam
        athens atlanta austin bangkok barcelona beijing belfast bergen berlin birmingham boston bristol brussels budapest cairo california
        cambridge cardiff chicago copenhagen dallas delhi denver detroit dubai dublin edinburgh florida frankfurt geneva glasgow hamburg
        helsinki houston istanbul jakarta lagos leeds lisbon liverpool london lyon madrid manchester melbourne miami milan montreal moscow
        mumbai munich nairobi newcastle oslo paris prague rome rotterdam seattle seoul shanghai stockholm sydney texas tokyo toronto
        vancouver vienna warsaw washington zurich airbus amazon boeing cisco disney facebook google honda huawei intel microsoft nestle
        netflix nike nokia nvidia pfizer samsung siemens sony tesla toyota uber volkswagen volvo walmart
        """;
}
