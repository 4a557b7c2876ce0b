namespace Vista.Gateway.Tests.Judging;

/// <summary>Sets up a gateway that has a judge, and asks it a question.</summary>
internal static class Judged
{
    public const string CallersKey = "key-of-the-caller";

    public static (string Key, string Value)[] By(Provider judge) =>
    [
        ("Vista:Judge:Url", judge.Endpoint.ToString()), ("Vista:Judge:Model", "strict"), ("Vista:Judge:MinRisk", "0"),
        ("Vista:Judge:Timeout", Loopback.Patience.ToString()),
    ];

    /// <summary>Gives Vista's headers of the answer, without their prefix.</summary>
    public static async Task<Dictionary<string, string>> AskAsync(this TestGateway gateway, string? mode = "grounded")
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "/v1/chat/completions") { Content = Http.Chat(Answers.Prompt) };
        request.Headers.Authorization = new("Bearer", CallersKey);
        if (mode is not null)
        {
            request.Headers.Add("x-vista-gap", mode);
        }

        using var response = await gateway.Client.SendAsync(request);
        return response.EnsureSuccessStatusCode().Headers.ToDictionary(
            header => header.Key.Replace("x-vista-", "", StringComparison.Ordinal), header => header.Value.First());
    }
}
