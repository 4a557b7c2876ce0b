namespace Vista.Yarp.Requests;

/// <summary>Estimates the memory that a prompt's analysis takes, before any string is made.</summary>
/// <param name="Kept">What the exchange holds until the call ends: the strings, and where they were cut.</param>
/// <param name="Working">What scoring, stripping and compression need on top of that while they run.</param>
/// <param name="Checking">What a gap check needs while it runs.</param>
internal readonly record struct AnalysisCost(long Kept, long Working, long Checking)
{
    private const int KeptBytesPerText = 128;
    private const int WorkingBytesPerWord = 45;
    private const int CheckingBytesPerByte = 12;
    private const int CompressingBytesPerByte = 20;
    private const int CompressedBytesPerByte = 6;
    private const int ShortWordBytes = 5;

    /// <summary>Gets the most that one call may need. More would put the process, and so every other call, at risk.</summary>
    public static long Most { get; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 10 * 7;

    public static AnalysisCost Of(ReadOnlySpan<byte> body, Prompt prompt, bool strips, bool compresses)
    {
        var (all, editable, scored, words) = (0L, 0L, 0L, 0L);
        var scoredMessage = -1;
        foreach (var text in prompt.Entries)
        {
            all += text.Length;
            editable += strips && text.Role is MessageRole.System or MessageRole.User ? text.Length : 0;
            if (text is { Role: MessageRole.User, Kind: PromptTextKind.Part })
            {
                (scored, words) = text.Message == scoredMessage ? (scored, words) : (0, 0);
                scoredMessage = text.Message;
                scored += text.Length;
                words += Math.Max(text.In(body).Count((byte)' '), text.Length / ShortWordBytes);
            }
        }

        return new(
            Kept: (sizeof(char) * all) + (editable / 2) + ((long)KeptBytesPerText * (prompt.Count + prompt.Facts.Tools.Count))
                + (prompt.Calls?.Bytes ?? 0) + (compresses ? CompressedBytesPerByte * all : 0),
            Working: (sizeof(char) * (scored + editable)) + (WorkingBytesPerWord * words)
                + (compresses ? CompressingBytesPerByte * all : 0),
            Checking: CheckingBytesPerByte * all);
    }
}
