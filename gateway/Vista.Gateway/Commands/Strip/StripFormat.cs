namespace Vista.Gateway.Commands.Strip;

/// <summary>The values of <c>vista strip --format</c>.</summary>
internal enum StripFormat
{
    Text,
    Diff,
    Json,
}
