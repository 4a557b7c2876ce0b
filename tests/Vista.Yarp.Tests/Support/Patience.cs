namespace Vista.Yarp.Tests.Support;

/// <summary>How long a test waits for something that should happen at once.</summary>
internal static class Patience
{
    public static readonly TimeSpan Limit = TimeSpan.FromSeconds(60);

    public static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public static Task Soon(Task task) => task.WaitAsync(Limit, Cancel);

    public static Task<T> Soon<T>(Task<T> task) => task.WaitAsync(Limit, Cancel);

    public static async Task Until(Func<bool> condition)
    {
        var deadline = DateTime.UtcNow + Limit;
        while (!condition())
        {
            Assert.True(DateTime.UtcNow < deadline, "The condition was never met.");
            await Task.Delay(10, Cancel);
        }
    }
}
