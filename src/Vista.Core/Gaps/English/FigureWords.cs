namespace Vista.Gaps;

/// <summary>The words of numbers, dates and measures. A group gives a value, then the words that have it.</summary>
internal static class FigureWords
{
    public const string Cardinals = """
        0 zero; 1 one once_a; 2 two twice; 3 three thrice; 4 four; 5 five; 6 six; 7 seven; 8 eight; 9 nine; 10 ten; 11 eleven;
        12 twelve noon; 13 thirteen; 14 fourteen; 15 fifteen; 16 sixteen; 17 seventeen; 18 eighteen; 19 nineteen; 20 twenty; 30 thirty;
        40 forty; 50 fifty; 60 sixty; 70 seventy; 80 eighty; 90 ninety;
        """;

    public const string Ordinals = """
        1 first; 2 second; 3 third; 4 fourth; 5 fifth; 6 sixth; 7 seventh; 8 eighth; 9 ninth; 10 tenth; 11 eleventh; 12 twelfth;
        13 thirteenth; 14 fourteenth; 15 fifteenth; 16 sixteenth; 17 seventeenth; 18 eighteenth; 19 nineteenth; 20 twentieth; 30 thirtieth;
        """;

    public const string Scales = """
        12 dozen; 100 hundred; 1e3 thousand k; 1e5 lakh; 1e6 million mn m; 1e7 crore; 1e9 billion bn b; 1e12 trillion tn;
        """;

    public const string Multitudes = "12 dozens; 100 hundreds; 1e3 thousands; 1e6 millions; 1e9 billions; 1e12 trillions;";

    public const string Parts = "2 half; 3 third thirds; 4 quarter quarters; 5 fifth fifths; 10 tenth tenths;";

    public const string Approximators = """
        about around roughly approximately approx nearly almost over under some than up_to at_least at_most close_to estimated circa
        """;

    /// <summary>These are units too.</summary>
    public const string Frequencies = "hourly daily nightly weekly monthly quarterly yearly annual annually";

    public const string Months = """
        1 january jan; 2 february feb; 3 march mar; 4 april apr; 5 may; 6 june jun; 7 july jul; 8 august aug; 9 september sep sept;
        10 october oct; 11 november nov; 12 december dec;
        """;

    public const string Weekdays = """
        1 monday mondays mon; 2 tuesday tuesdays tue tues; 3 wednesday wednesdays wed; 4 thursday thursdays thu thur thurs;
        5 friday fridays fri; 6 saturday saturdays sat; 7 sunday sundays sun;
        """;

    /// <summary>Gets the units of each dimension, with their sizes.</summary>
    public static string[] Units =>
    [
        "1 % percent per_cent pct pc; 50 half halve halved; 100 double doubled",
        "1 percentage_point percentage_points pp; 0.01 basis_point basis_points bps",
        "1 $ dollar dollars usd",
        "1 € euro euros eur",
        "1 £ pound pounds gbp lb lbs",
        "1 ¥ yen jpy yuan cny",
        "1 ₹ rupee rupees inr",
        "1 franc francs chf",
        "1 krone kroner krona kronor nok sek dkk",
        """
        0.001 ms millisecond milliseconds; 1 second seconds sec secs; 60 minute minutes min mins; 3600 hour hours hr hrs h hourly;
        86400 day days night nights daily nightly; 604800 week weeks wk wks weekly; 1209600 fortnight; 2629800 month months monthly;
        7889400 quarter quarters quarterly; 31557600 year years yr yrs annum yearly annual annually; 315576000 decade decades
        """,
        """
        0.001 mcg µg microgram micrograms; 1 mg milligram milligrams; 1e3 g gram grams; 1e6 kg kilo kilos kilogram kilograms;
        1e9 ton tons tonne tonnes; 28349.5 oz ounce ounces
        """,
        """
        1 mm millimetre millimetres millimeter millimeters; 10 cm centimetre centimetres centimeter centimeters; 25.4 inch inches;
        304.8 ft foot feet; 1e3 metre metres meter meters; 1e6 km kilometre kilometres kilometer kilometers kph; 1609344 mile miles mph
        """,
        "1 ml millilitre millilitres milliliter milliliters; 1e3 litre litres liter liters; 3785.41 gallon gallons",
        "1 byte bytes; 1e3 kb kib kilobytes; 1e6 mb mib megabyte megabytes; 1e9 gb gib gigabyte gigabytes; 1e12 tb terabyte terabytes",
        "1 watt watts; 1e3 kw kilowatt kilowatts; 1e6 mw megawatt megawatts; 1e9 gw gigawatt gigawatts",
        "1 acre acres; 2.47105 hectare hectares",
        "1 celsius",
        "1 fahrenheit",
    ];
}
