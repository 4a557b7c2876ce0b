namespace Vista.Judging;

/// <summary>Bounds the answers that one host has waiting for the judge or with it, in number and in the text that they hold.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "The semaphore's wait handle is never made.")]
internal sealed class JudgeQueue
{
    private const int MaxAtOnce = 8;
    private const long MaxCharacters = 32 << 20;

    private readonly Lock _lock = new();
    private int _count;
    private long _characters;

    public SemaphoreSlim Turns { get; } = new(MaxAtOnce);

    public bool TryEnter(long characters, int maxCount)
    {
        lock (_lock)
        {
            if (_count >= maxCount || _characters + characters > MaxCharacters)
            {
                return false;
            }

            (_count, _characters) = (_count + 1, _characters + characters);
            return true;
        }
    }

    public void Leave(long characters)
    {
        lock (_lock)
        {
            (_count, _characters) = (_count - 1, _characters - characters);
        }
    }
}
