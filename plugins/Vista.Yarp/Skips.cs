using Vista.Yarp.Memory;

namespace Vista.Yarp;

/// <summary>The proxy's reasons for passing something over, as <c>x-vista-skipped</c> and the metrics show them.</summary>
internal static class Skips
{
    public const string Bypass = "bypass";
    public const string Busy = "busy";
    public const string TooLarge = "too-large";
    public const string TooDeep = "too-deep";
    public const string Malformed = "malformed";
    public const string Undecodable = "undecodable";
    public const string NoText = "no-text";
    public const string Signed = "signed";
    public const string Raw = "raw";
    public const string Cited = "cited";
    public const string Guarded = "guarded";
    public const string UnreadPath = "unread-path";
    public const string ServerTool = "server-tool";
    public const string NoAnswerText = "no-answer-text";
    public const string AnswerTooLarge = "answer-too-large";
    public const string AnswerUnreadable = "answer-unreadable";

    public static string? Of(FillResult result, string tooLarge) =>
        result switch { FillResult.Complete => null, FillResult.TooLarge => tooLarge, _ => Busy };
}
