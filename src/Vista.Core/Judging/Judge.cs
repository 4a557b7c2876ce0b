namespace Vista.Judging;

/// <summary>Asks the judge about one case, within the time limit.</summary>
internal static class Judge
{
    private static readonly AsyncLocal<bool> Asking = new();

    /// <summary>Gets whether the code that runs is on its way to the judge.</summary>
    public static bool IsAsking => Asking.Value;

    /// <summary>Gives the report as the judge leaves it, and the cause when the request failed. It never throws.</summary>
    /// <param name="asked">The claims.</param>
    /// <param name="analyzer">The options that made the report, and name the judge.</param>
    /// <param name="turns">Limits how many are asked at once, or null.</param>
    /// <param name="time">The clock.</param>
    /// <param name="cancellationToken">The token of a caller who waits.</param>
    public static async Task<(GapReport Gap, Exception? Failure)> AskAsync(
        Case asked, VistaAnalyzer analyzer, SemaphoreSlim? turns, TimeProvider time, CancellationToken cancellationToken)
    {
        var options = analyzer.Options.Judge;
        using var limit = new CancellationTokenSource(options.Timeout, time);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(limit.Token, cancellationToken);
        var (token, hasTurn) = (either.Token, false);
        try
        {
            hasTurn = turns is not null && await turns.WaitAsync(Timeout.Infinite, token).ConfigureAwait(false);
            var reply = await Detached(() => SendAsync(options.Ask!, asked, token)).WaitAsync(token).ConfigureAwait(false);
            return JudgePrompt.Read(reply, asked.Claims.Count) is { } verdicts
                ? (Ruling.Apply(asked, verdicts, analyzer.Options.Gaps), null)
                : (asked.Gap with { Judge = JudgeOutcome.Garbled }, null);
        }
        catch (Exception) when (token.IsCancellationRequested)
        {
            return (asked.Gap with { Judge = limit.IsCancellationRequested ? JudgeOutcome.Timeout : JudgeOutcome.Dropped }, null);
        }
        catch (Exception exception)
        {
            return (asked.Gap with { Judge = JudgeOutcome.Failed }, exception);
        }
        finally
        {
            _ = hasTurn ? turns!.Release() : 0;
        }
    }

    /// <summary>Runs work without the caller's execution context, which holds its call, and may hold its request with its key.</summary>
    private static Task<string?> Detached(Func<Task<string?>> work)
    {
        using (ExecutionContext.SuppressFlow())
        {
            return Task.Run(work);
        }
    }

    private static async Task<string?> SendAsync(JudgeModel model, Case asked, CancellationToken cancellationToken)
    {
        Asking.Value = true;
        return await model(JudgePrompt.Instructions, JudgePrompt.Write(asked), cancellationToken).ConfigureAwait(false);
    }
}
