namespace Vista.Testing;

/// <summary>Passages that are long enough to be compressed, of which one sentence answers <see cref="Question"/>.</summary>
internal static class Handbook
{
    public const string Question = "When are the invoices emailed?";
    public const string Answer = "Invoices are emailed on the first working day of each month.";
    public const string Mark = "[…]";

    /// <summary>A sentence of the last passage, which has nothing of the question.</summary>
    public const string Aside = "Visitors must sign the book at the north gate and wear an orange badge.";

    private static readonly string[] Teams = ["design", "legal", "sales", "travel", "garden", "kitchen", "printing", "library"];

    public static (string Title, string Text)[] Passages { get; } =
    [
        ("Refunds", $"Annual plans can be refunded within 30 days of purchase. {Filler("plans its work")}"),
        ("Security", $"Single sign-on is part of the Enterprise plan. {Filler("locks its rooms")}"),
        ("Billing", $"{Answer} {Filler("pays its suppliers")}"),
        ("Storage", $"Each workspace comes with fifty gigabytes of space. {Filler("orders its shelves")}"),
        ("Premises", $"The office is open to guests on weekdays. {Filler("greets its guests")} {Aside}"),
    ];

    public static string Material { get; } = Lay("[{0}] {1}\n{2}");

    public static string Prompt { get; } = $"Answer from the sources.\n\n{Material}\n\nQuestion: {Question}";

    /// <summary>Lays the passages out by a format of their number, title and text.</summary>
    public static string Lay(string format, string between = "\n\n") =>
        string.Join(between, Passages.Select((passage, i) => string.Format(null, format, i + 1, passage.Title, passage.Text)));

    private static string Filler(string does) =>
        string.Join(' ', Teams.Select(team => $"One chapter explains how the {team} team {does}, and to whom it reports."));
}
