namespace Vista.Gateway.Api;

/// <summary>A refusal, in the shape that LLM clients show as a message: <c>{"error":{"message","type"}}</c>.</summary>
internal sealed class ApiError(int status, string type, string message) : Exception(message)
{
    public static ApiError BadRequest(string message) => new(StatusCodes.Status400BadRequest, "invalid_request", message);

    public static ApiError NotFound(string message) => new(StatusCodes.Status404NotFound, "not_found", message);

    public static ApiError Unavailable(string message) => new(StatusCodes.Status503ServiceUnavailable, "unavailable", message);

    public Task WriteAsync(HttpContext context)
    {
        context.Response.StatusCode = status;
        return context.WriteJsonAsync(json =>
        {
            json.WriteStartObject("error");
            json.WriteString("message", Message);
            json.WriteString("type", type);
            json.WriteEndObject();
        });
    }
}
