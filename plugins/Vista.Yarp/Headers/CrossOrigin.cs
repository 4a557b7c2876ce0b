using System.Buffers;
using System.Net.Http.Headers;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;

namespace Vista.Yarp.Headers;

/// <summary>Lets a page that the provider allows send and read Vista's headers too. It never allows an origin by itself.</summary>
/// <remarks>Names are added even to a <c>*</c>, which is no wildcard for a call with credentials.</remarks>
internal static class CrossOrigin
{
    private static readonly SearchValues<char> NameCharacters =
        SearchValues.Create("-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    /// <summary>Takes Vista's names out of a preflight, since the provider never gets those headers and may refuse unknown ones.</summary>
    public static void HidePreflightNames(HttpRequest caller, HttpRequestHeaders outgoing)
    {
        if (IsPreflight(caller) && Names(caller.Headers.AccessControlRequestHeaders) is var names && names.RemoveAll(IsVistas) > 0
            && outgoing.Remove(HeaderNames.AccessControlRequestHeaders) && names.Count > 0)
        {
            outgoing.TryAddWithoutValidation(HeaderNames.AccessControlRequestHeaders, string.Join(',', names));
        }
    }

    /// <summary>Allows those of Vista's headers that a preflight asks for, or exposes those that an answer has.</summary>
    public static void Extend(HttpRequest caller, IHeaderDictionary answer)
    {
        var origin = caller.Headers.Origin;
        if (origin.Count == 0 || (answer.AccessControlAllowOrigin != "*" && answer.AccessControlAllowOrigin != origin))
        {
            return;
        }

        if (IsPreflight(caller))
        {
            Add(answer, HeaderNames.AccessControlAllowHeaders, Names(caller.Headers.AccessControlRequestHeaders));
        }
        else
        {
            Add(answer, HeaderNames.AccessControlExposeHeaders, answer.Keys);
        }
    }

    private static bool IsPreflight(HttpRequest request) =>
        HttpMethods.IsOptions(request.Method) && request.Headers.AccessControlRequestMethod.Count > 0;

    private static bool IsVistas(string name) => VistaHeaders.IsVistas(name) && !name.AsSpan().ContainsAnyExcept(NameCharacters);

    private static List<string> Names(StringValues list) =>
        [.. list.ToString().Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)];

    private static void Add(IHeaderDictionary answer, string header, IEnumerable<string> candidates)
    {
        var theirs = answer[header];
        var ours = string.Join(", ", candidates.Where(IsVistas).Except(Names(theirs), StringComparer.OrdinalIgnoreCase));
        if (ours.Length > 0)
        {
            answer[header] = StringValues.IsNullOrEmpty(theirs) ? ours : $"{theirs}, {ours}";
        }
    }
}
