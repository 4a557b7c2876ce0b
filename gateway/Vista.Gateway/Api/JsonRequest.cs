using System.Buffers;
using System.Numerics;
using System.Text.Json;
using System.Text.Unicode;
using Microsoft.AspNetCore.Http.Features;
using Vista.Gateway.Json;

namespace Vista.Gateway.Api;

/// <summary>A request's body: one JSON object. Whatever is wrong with it is thrown as an <see cref="ApiError"/>.</summary>
internal readonly struct JsonRequest(JsonElement root)
{
    public const int MaxBytes = 4 * 1024 * 1024;

    public JsonElement Root => root;

    public static async Task<JsonRequest> ReadAsync(HttpContext context, int maxBytes = MaxBytes)
    {
        // A page on another site cannot send this type without a preflight, which is never granted.
        if (!context.Request.HasJsonContentType())
        {
            throw new ApiError(
                StatusCodes.Status415UnsupportedMediaType,
                "unsupported_media_type",
                "Send the body as JSON. With curl, use --json in place of -d, or add -H 'Content-Type: application/json'.");
        }

        // Kestrel's own limit closes the connection while the caller is still sending, so most clients would never see the reason.
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = null;
        var reader = context.Request.BodyReader;
        var read = await reader.ReadAtLeastAsync(maxBytes + 1, context.RequestAborted);
        var body = read.Buffer.Length > maxBytes ? null : read.Buffer.ToArray();
        reader.AdvanceTo(read.Buffer.End);
        return body is null
            ? throw new ApiError(StatusCodes.Status413PayloadTooLarge, "too_large", $"The body is over the limit of {maxBytes} bytes.")
            : Parse(body);
    }

    public string GetString(string name) => FindString(name) ?? throw ApiError.BadRequest($"\"{name}\" is missing.");

    public string? FindString(string name) => !root.TryGetProperty(name, out var value) ? null : value.ValueKind switch
    {
        JsonValueKind.Null => null,
        JsonValueKind.String => value.GetText(),
        _ => throw ApiError.BadRequest($"\"{name}\" must be a string."),
    };

    public T? FindNumber<T>(string name, T least, T most)
        where T : struct, INumber<T>
    {
        if (!root.TryGetProperty(name, out var value) || value.ValueKind == JsonValueKind.Null)
        {
            return null;
        }

        var range = new NumberRange<T>(least, most);
        return range.TryParse(value.GetRawText(), out var number) ? number : throw ApiError.BadRequest($"\"{name}\" must be {range}.");
    }

    private static JsonRequest Parse(ReadOnlySpan<byte> body)
    {
        try
        {
            var root = Utf8.IsValid(body)
                ? JsonElement.Parse(body.StartsWith("\uFEFF"u8) ? body[3..] : body)
                : throw ApiError.BadRequest("The body is not UTF-8.");
            return root.ValueKind == JsonValueKind.Object ? new(root) : throw ApiError.BadRequest("The body must be a JSON object.");
        }
        catch (JsonException exception)
        {
            throw ApiError.BadRequest(
                $"The body is not valid JSON: see line {exception.LineNumber + 1}, byte {exception.BytePositionInLine + 1}.");
        }
    }
}
