using System.IO.Pipelines;
using Vista.Yarp.Memory;

namespace Vista.Yarp.Tests.Memory;

public sealed class MemoryBudgetTests
{
    private readonly MemoryBudget _budget = new(() => 100);

    [Fact]
    public async Task SpentBudget_LetsOneCallOut_AndTheOthersFollowInOrder()
    {
        var (first, second, third) = (Lease(), Lease(), Lease());
        Assert.True(first.TryGrow(1000));
        Assert.False(second.TryGrow(1000));
        var (secondTurn, thirdTurn) = (second.GrowAsync(1000, Cancel).AsTask(), third.GrowAsync(1000, Cancel).AsTask());
        Assert.True(Lease().TryGrow(100));

        first.Dispose();
        await Soon(secondTurn);
        Assert.Equal(1100, _budget.Used);

        second.Dispose();
        Assert.True(await Soon(thirdTurn));
    }

    [Fact]
    public async Task CallOutsideThatFitsAgain_PassesItsTurnOnWhileItStillRuns()
    {
        var (streaming, next) = (Lease(), Lease());
        streaming.TryGrow(1000);
        var turn = next.GrowAsync(1000, Cancel).AsTask();

        streaming.Shrink(990);

        Assert.True(await Soon(turn));
    }

    [Fact]
    public async Task StalledUpload_IsNotChargedForWhatItOnlyPromised()
    {
        const int Promised = 60_000_000;
        var upload = new Pipe(new PipeOptions(pauseWriterThreshold: 0));
        await upload.Writer.WriteAsync(new byte[20_000], Cancel);
        using var buffer = new ByteBuffer(Lease());

        var filling = buffer.FillAsync(upload.Reader.AsStream(), Promised, limit: Promised, Cancel).AsTask();
        await Until(() => buffer.Length == 20_000);

        Assert.InRange(_budget.Used, 0, 8 * 20_000);
        await upload.Writer.CompleteAsync();
        await Soon(filling);
    }

    [Fact]
    public async Task CallsThatHoldSomeAndWaitForMore_AllFinishWithinTheBound()
    {
        await Soon(Task.WhenAll(Enumerable.Range(0, 200).Select(seed => Task.Run(async () =>
        {
            using var lease = Lease();
            for (var step = 0; step < 4; step++)
            {
                await lease.GrowAsync(new Random(seed + step).Next(1, 50), Cancel);
                await Task.Yield();
                Assert.InRange(_budget.Used, 1, 100 + 200);
            }
        }))));

        Assert.Equal(0, _budget.Used);
    }

    [Fact]
    public async Task CallerWhoLeavesTheQueue_TakesNothing()
    {
        var holder = Lease();
        holder.TryGrow(1000);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () => await Lease().GrowAsync(1000, new CancellationToken(true)));
        holder.Dispose();

        Assert.Equal(0, _budget.Used);
    }

    [Fact]
    public async Task ReaderThatOutlivesItsCall_FailsInsteadOfReadingAReturnedBuffer()
    {
        var buffer = new ByteBuffer(Lease());
        buffer.Append("secret"u8, limit: 10);
        var body = new ReplayStream(buffer, Stream.Null);

        await body.DisposeAsync();

        await Assert.ThrowsAsync<ObjectDisposedException>(async () => await body.ReadExactlyAsync(new byte[1], Cancel));
    }

    private MemoryLease Lease() => new(_budget) { Waits = true };
}
