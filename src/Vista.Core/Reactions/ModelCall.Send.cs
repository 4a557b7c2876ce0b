using System.Runtime.CompilerServices;
using Vista.Reactions;

namespace Vista.Exchanges;

public sealed partial class ModelCall
{
    /// <summary>Makes a call that is not streamed, ends its exchange, and reacts to a failed gap check.</summary>
    /// <typeparam name="TResult">The host's form of an answer.</typeparam>
    /// <param name="send">Asks the model. <see cref="Begin"/> is called before this, or within it.</param>
    /// <param name="sendAgain">Asks once more, given the first result and a user message to add after it. It does not call Begin.</param>
    /// <param name="read">Describes a result, or gives null for one that did not come from the model.</param>
    /// <param name="cancellationToken">The caller's token, which tells a cancellation from a time-out.</param>
    /// <returns>The result to give the caller, and its report. There is no report if the model was not asked.</returns>
    /// <exception cref="GapCheckException">The answer failed its check under <see cref="GapReaction.Throw"/>.</exception>
    public async Task<(TResult Result, ExchangeReport? Report)> SendAsync<TResult>(
        Func<Task<TResult>> send,
        Func<TResult, string, Task<TResult>> sendAgain,
        Func<TResult, ExchangeAnswer?> read,
        CancellationToken cancellationToken)
    {
        var first = await SendOnceAsync(send, read, cancellationToken).ConfigureAwait(false);
        if (_isInner || _reaction == GapReaction.Report || first.Report is not { Gap: { } gap } report || !GapRetry.IsFailure(gap))
        {
            return first;
        }

        if (_reaction == GapReaction.Throw)
        {
            throw new GapCheckException(report, gap);
        }

        cancellationToken.ThrowIfCancellationRequested();
        var retry = _conversation.Start(this, GapRetry.Request(report, gap));
        var feedback = retry.TextOf(retry.Messages.Count - 1);
        try
        {
            var second = await SendOnceAsync(() => sendAgain(first.Result, feedback), read, cancellationToken).ConfigureAwait(false);
            var isBetter = report.Question is null
                ? GapRetry.IsBetter(second.Report?.Gap, gap)
                : GapRetry.IsBetterAnswer(second.Report, gap);
            return isBetter ? second : first;
        }
        catch (Exception) when (!cancellationToken.IsCancellationRequested)
        {
            // The caller had an answer before Vista asked again. The failure is on the second exchange's span and metrics.
            return first;
        }
    }

    /// <summary>Makes a streamed call, and ends its exchange however the stream ends. Each chunk is passed on as it arrives.</summary>
    /// <typeparam name="TChunk">The host's form of a chunk.</typeparam>
    /// <param name="open">Asks the model. <see cref="Begin"/> is called before this, or before the first chunk.</param>
    /// <param name="collect">Is shown each chunk.</param>
    /// <param name="read">Describes the chunks so far, or gives null when they did not come from the model.</param>
    /// <param name="cancellationToken">The caller's token.</param>
    /// <returns>The same chunks.</returns>
    public async IAsyncEnumerable<TChunk> StreamAsync<TChunk>(
        Func<IAsyncEnumerable<TChunk>> open,
        Action<TChunk> collect,
        Func<ExchangeAnswer?> read,
        [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        IAsyncEnumerator<TChunk>? chunks = null;
        var interruption = new ExchangeAnswer { Kind = AnswerKind.Cut };
        var isWhole = true;
        try
        {
            while (true)
            {
                Enter();
                try
                {
                    chunks ??= open().GetAsyncEnumerator(cancellationToken);
                    if (!await chunks.MoveNextAsync().ConfigureAwait(false))
                    {
                        interruption = null;
                        break;
                    }
                }
                catch (Exception exception)
                {
                    interruption = Failure(exception, cancellationToken);
                    throw;
                }

                isWhole = isWhole && TryCollect(collect, chunks.Current);
                yield return chunks.Current;
            }
        }
        finally
        {
            try
            {
                if (chunks is not null)
                {
                    await chunks.DisposeAsync().ConfigureAwait(false);
                }
            }
            finally
            {
                var answer = isWhole ? Read(read) : new() { Kind = AnswerKind.Unread };
                End(interruption is null
                    ? answer
                    : (answer ?? new()) with { Kind = interruption.Kind, ErrorType = interruption.ErrorType });
            }
        }
    }

    private async Task<(TResult Result, ExchangeReport? Report)> SendOnceAsync<TResult>(
        Func<Task<TResult>> send, Func<TResult, ExchangeAnswer?> read, CancellationToken cancellationToken)
    {
        Enter();
        TResult result;
        try
        {
            result = await send().ConfigureAwait(false);
        }
        catch (Exception exception)
        {
            End(Failure(exception, cancellationToken));
            throw;
        }

        var answer = Read(() => read(result));
        if (_waitsForJudge && !_isInner && answer is not null)
        {
            await _conversation.JudgeAsync(answer, cancellationToken).ConfigureAwait(false);
        }

        var report = End(answer);
        if (_waitsForJudge && report?.Gap?.Judge == JudgeOutcome.Dropped)
        {
            cancellationToken.ThrowIfCancellationRequested();
        }

        return (result, report);
    }

    private bool TryCollect<TChunk>(Action<TChunk> collect, TChunk chunk)
    {
        if (_conversation.Turn is not { } turn)
        {
            return true;
        }

        try
        {
            turn.NoteChunk();
            collect(chunk);
            return true;
        }
        catch (Exception exception)
        {
            Fault("read", exception);
            return false;
        }
    }
}
