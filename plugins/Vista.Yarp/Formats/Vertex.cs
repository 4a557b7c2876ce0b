namespace Vista.Yarp.Formats;

/// <summary>Vertex AI, whose <c>:rawPredict</c> takes each publisher's own format.</summary>
internal static class Vertex
{
    public const string Provider = "gcp.vertex_ai";

    /// <summary>Gives the generation when the path is a raw prediction by one of a publisher's models.</summary>
    /// <param name="format">The publisher's format.</param>
    /// <param name="path">The path.</param>
    /// <param name="models">The stretch of the path that names the publisher, up to the model.</param>
    public static Generation? MatchRaw(IWireFormat format, ReadOnlySpan<char> path, string models)
    {
        var isStreaming = path.EndsWith(":streamRawPredict");
        if (!(isStreaming || path.EndsWith(":rawPredict")) || path.IndexOf(models) is not (>= 0 and var start))
        {
            return null;
        }

        // Token counting and text recognition are addressed like models.
        var model = Uri.UnescapeDataString(path[(start + models.Length)..path.LastIndexOf(':')]);
        return model == "count-tokens" || model.Contains("-ocr", StringComparison.Ordinal)
            ? null
            : new(format, Provider, Generation.Chat) { Model = model, IsStreaming = isStreaming };
    }
}
