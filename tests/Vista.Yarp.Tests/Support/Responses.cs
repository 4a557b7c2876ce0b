namespace Vista.Yarp.Tests.Support;

internal static class Responses
{
    public static string? Header(this HttpResponseMessage response, string name) =>
        response.Headers.NonValidated.TryGetValues(name, out var values) ? values.ToString() : null;

    public static Task<string> TextAsync(this HttpResponseMessage response) => response.Content.ReadAsStringAsync(Cancel);

    public static Task<byte[]> BytesAsync(this HttpResponseMessage response) => response.Content.ReadAsByteArrayAsync(Cancel);

    public static async Task<StreamReader> OpenAsync(this HttpResponseMessage response) =>
        new(await response.Content.ReadAsStreamAsync(Cancel));

    public static Task<string?> NextLineAsync(this StreamReader reader) => Soon(reader.ReadLineAsync(Cancel).AsTask());
}
