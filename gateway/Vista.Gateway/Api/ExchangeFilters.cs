using System.Globalization;
using Vista.Gateway.Json;
using Vista.Gateway.Store;

namespace Vista.Gateway.Api;

/// <summary>Reads which exchanges a query string asks for. An empty parameter, as a blank field of a form gives, is not set.</summary>
internal static class ExchangeFilters
{
    private const int DefaultLimit = 200;
    private const int MaxLimit = 1000;
    private const int MaxSearchLength = 256;

    private static readonly Dictionary<string, GapVerdict> Verdicts =
        Enum.GetValues<GapVerdict>().ToDictionary(verdict => WireName.Of(verdict), StringComparer.OrdinalIgnoreCase);

    public static ExchangeQuery Read(IQueryCollection query) => new(ReadLimit(query["limit"]))
    {
        After = ReadCursor(query.One("cursor")),
        Search = ReadSearch(query.One("q")),
        Template = query.One("template"),
        Model = query.One("model"),
        Verdict = ReadVerdict(query.One("verdict")),
        User = CallerLabel.Of(query.One("user")),
        Session = CallerLabel.Of(query.One("session")),
    };

    public static string? One(this IQueryCollection query, string name) => query[name] switch
    {
        [] => null,
        [var value] => string.IsNullOrWhiteSpace(value) ? null : value,
        _ => throw ApiError.BadRequest($"\"{name}\" may be given only once."),
    };

    private static int ReadLimit(string? text) => text switch
    {
        null => DefaultLimit,
        _ when int.TryParse(text, CultureInfo.InvariantCulture, out var limit) && limit is >= 1 and <= MaxLimit => limit,
        _ => throw ApiError.BadRequest($"\"limit\" must be a whole number from 1 to {MaxLimit}."),
    };

    private static string? ReadCursor(string? text) => text is null || Guid.TryParseExact(text, "N", out _)
        ? text
        : throw ApiError.BadRequest("\"cursor\" must be the \"next\" of an earlier page.");

    private static TextSearch? ReadSearch(string? text) => text switch
    {
        null => null,
        { Length: <= MaxSearchLength } => new(text),
        _ => throw ApiError.BadRequest($"\"q\" is over the limit of {MaxSearchLength} characters."),
    };

    private static GapVerdict? ReadVerdict(string? text) => text switch
    {
        null => null,
        _ when Verdicts.TryGetValue(text, out var verdict) => verdict,
        _ => throw ApiError.BadRequest($"\"verdict\" must be one of {string.Join(", ", Verdicts.Keys)}."),
    };
}
