using Vista.Exchanges;
using Vista.Yarp.Answers;

namespace Vista.Yarp.Formats;

/// <summary>The <c>status</c> that OpenAI's Responses and Gemini's Interactions give in place of a finish reason.</summary>
internal static class RunStatus
{
    public static void Settle(AnswerDraft answer, string? status, string? reason, bool isEvent)
    {
        if (status is "queued" or "in_progress")
        {
            // What runs in the background has no text yet.
            answer.IsRecognized = true;
            answer.Note(isEvent ? AnswerKind.Text : AnswerKind.Unread);
            return;
        }

        answer.Note(status switch { "failed" => AnswerKind.Error, "cancelled" => AnswerKind.Cut, _ => AnswerKind.Text });
        answer.Finish(reason ?? status);
    }
}
