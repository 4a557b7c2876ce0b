using System.Buffers;
using Microsoft.AspNetCore.WebUtilities;

namespace Vista.Yarp.Answers;

/// <summary>Takes a request's own credentials out of the provider's error. Some echo a wrong key, whatever it looks like.</summary>
internal static class EchoedCredentials
{
    /// <summary>A shorter value is a placeholder such as "none", and hiding it would only garble the message.</summary>
    private const int Shortest = 6;

    private static readonly SearchValues<string> Names =
        SearchValues.Create(["auth", "key", "token", "secret", "password", "signature"], StringComparison.OrdinalIgnoreCase);

    public static string? Hide(string? message, HttpRequestMessage? request)
    {
        if (message is null || request is null)
        {
            return message;
        }

        var target = request.RequestUri?.OriginalString ?? "";
        var query = QueryHelpers.ParseQuery(target.IndexOf('?') is >= 0 and var start ? target[start..] : null);
        return request.Headers.NonValidated.SelectMany(header => header.Value.Select(value => (header.Key, Value: value)))
            .Concat(query.SelectMany(parameter => parameter.Value.Select(value => (parameter.Key, Value: value ?? ""))))
            .Where(sent => sent.Key.AsSpan().ContainsAny(Names))

            // A scheme such as "Bearer" comes first.
            .Select(sent => sent.Value[(sent.Value.IndexOf(' ') + 1)..].Trim())
            .Where(credential => credential.Length >= Shortest)
            .Aggregate(message, (text, credential) => text.Replace(credential, new('•', credential.Length), StringComparison.Ordinal));
    }
}
