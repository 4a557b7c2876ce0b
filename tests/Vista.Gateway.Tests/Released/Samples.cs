namespace Vista.Gateway.Tests.Released;

/// <summary>Texts that leave no list of an answer empty, so that the fields of its items show.</summary>
internal static class Samples
{
    public const string Prompt = "Please run `make the tool` in the folder that has the source, and then tell me the result of the build.";

    public const string Source =
        "The ferry company carried 4.2 million passengers last year, and its revenue rose 12% to 310 million euros. "
        + "Fuel costs fell 8% after the company replaced 3 diesel vessels with electric ones. "
        + "The board approved a new route to the northern islands and a dividend of 40 cents a share. "
        + "Passenger revenue is expected to grow again next year. The board will meet again in the spring.";

    public const string WrongSummary = "The ferry company's revenue rose 77% to 950 million euros.";
}
