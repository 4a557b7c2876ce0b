namespace Vista.Gateway.Commands.Output;

/// <summary>The values of <c>--format</c> for the commands that shorten a text.</summary>
internal enum EditFormat
{
    Text,
    Diff,
    Json,
}
