namespace Vista.Gateway.Demo;

/// <summary>The help pages of a bike-sharing company that does not exist, each with a question that it answers.</summary>
internal static class HelpArticles
{
    public static IReadOnlyList<(string Title, string Text, string Question, string Answer)> All { get; } =
    [
        ("Day passes",
            "Visitors often prefer not to sign up for a whole year. A day pass costs 9 euros and covers any number of rides for 24 hours. "
                + "It starts with the first unlock, and not at the time of purchase. Groups can buy up to four on one phone.",
            "How much does a day pass cost?", "A day pass costs 9 euros and covers any number of rides for 24 hours."),
        ("Full stations",
            "Docks near the railway fill up on weekday mornings. If a station is full, tap the kiosk to get 15 extra minutes for free. "
                + "The map shows the nearest empty dock. Never leave a bike leaning against the rack.",
            "What can I do if the station is full?", "Tap the kiosk at the full station to get 15 extra minutes for free."),
        ("Theft",
            "You are responsible for a bike until its dock shows a green light. Report a stolen bike to the police within 48 hours. "
                + "Send us the case number afterwards. Without a report, the replacement fee is 600 euros.",
            "How soon must I report a stolen bike?", "You must report a stolen bike to the police within 48 hours."),
        ("Electric bikes",
            "The orange frames have a motor in the front wheel. A charged battery lasts about 60 kilometres on flat roads. "
                + "Assistance fades out on steep descents. Our vans swap batteries overnight, so riders never plug anything in.",
            "How far does a charged battery last?", "A charged battery lasts about 60 kilometres on flat roads."),
        ("Refunds",
            "Mistaken charges usually come from a dock that did not register the return. Refunds reach your card within 5 working days. "
                + "You will get a message once one is approved. Vouchers cannot be exchanged for cash.",
            "When will a refund reach my card?", "Refunds reach your card within 5 working days."),
        ("Young riders",
            "The frames suit people between 150 and 195 centimetres tall. The minimum age to ride is 16 years. "
                + "A parent has to hold the account of anyone who is not yet an adult. Child seats and trailers may not be attached.",
            "What is the minimum age to ride?", "The minimum age to ride is 16 years."),
        ("Winter service",
            "Most of the network stays open all year. The hill stations close from 1 December until the end of February. "
                + "Studded tyres are fitted to the rest of the fleet. During heavy snow, unlocking may be paused for safety.",
            "When do the hill stations close?", "The hill stations close from 1 December until the end of February."),
        ("Student discount",
            "We work with both universities and the music college. Students get 40% off the annual membership. "
                + "Proof of enrolment is checked each autumn. The offer cannot be combined with an employer's plan.",
            "What discount do students get on the membership?", "Students get 40% off the annual membership."),
        ("Reserving",
            "Commuters like to be sure of a ride home. You can reserve a bike in the app for up to 10 minutes. "
                + "Its dock blinks blue while it is held. Three missed reservations in a week switch the feature off.",
            "For how long can I reserve a bike?", "You can reserve a bike in the app for up to 10 minutes."),
        ("Faults",
            "Check the brakes and the saddle before you set off. After a flat tyre, dock the bike and hold the red button for 3 seconds. "
                + "That locks it until a mechanic comes. The interrupted trip is not charged.",
            "What should I do after a flat tyre?", "Dock the bike and hold the red button for 3 seconds."),
        ("Cargo bikes",
            "Twelve stations have a wide dock at one end. A cargo bike carries a load of up to 80 kilograms. "
                + "Straps are kept under the lid. It has to go back to the station that it came from.",
            "What load can a cargo bike carry?", "A cargo bike carries a load of up to 80 kilograms."),
        ("Lost property",
            "Baskets are emptied whenever a bike reaches the workshop. Lost items are kept at the Harbour Street depot for 30 days. "
                + "Bring some identification when you collect them. Whatever is left goes to a charity shop.",
            "Where are lost items kept?", "Lost items are kept at the Harbour Street depot for 30 days."),
    ];
}
