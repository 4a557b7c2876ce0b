using System.Diagnostics;
using System.Globalization;
using Microsoft.AspNetCore.Http;
using Vista.Exchanges;
using Vista.Yarp.Answers;
using Vista.Yarp.Formats;
using Vista.Yarp.Headers;
using Vista.Yarp.Memory;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Calls;

/// <summary>Follows a generation from its sending to its end, and hands the answer to the exchange. No fault leaves it.</summary>
internal sealed class ObservedCall(Exchange exchange, IWireFormat format, VistaProxyOptions options, MemoryLease lease) : IDisposable
{
    private AnswerObserver? _observer;
    private ErrorBody? _error;
    private HttpRequestMessage? _request;
    private Uri? _server;
    private long _sentAt;
    private TimeSpan? _timeToFirstChunk;
    private int? _failedStatus;
    private bool _isComplete;

    /// <summary>Gets whether the request asked for a stream, or could not be read and so may have.</summary>
    public required bool MayStream { get; init; }

    /// <summary>Gets the memory that a gap check of this call would take.</summary>
    public required long CheckingBytes { get; init; }

    public bool ExpectsSummary => exchange.ExpectsSummary;

    /// <summary>Gets whether a plain answer waits for its check. A failure never does.</summary>
    public bool HoldsAnswer => ExpectsSummary && _failedStatus is null;

    /// <summary>Tells, once no more will come, whether the provider said that its answer was whole. Clients often hang up there.</summary>
    public bool HasWholeAnswer() => _observer?.Flush() == true;

    public void OnSending(HttpRequestMessage request)
    {
        (_request, _server, _sentAt) = (request, request.RequestUri, Stopwatch.GetTimestamp());
        if (options.SendRelevanceUpstream
            && ReportHeaders.Relevance(exchange.Report.TopWords, options.RelevanceHeader, exchange.Report.TopWordsMessage) is { } relevance)
        {
            request.Headers.TryAddWithoutValidation(VistaHeaders.Relevance, relevance);
        }
    }

    /// <summary>Scores the prompt while the provider works on it, where that was left until now.</summary>
    public void OnSent() => exchange.Score();

    /// <summary>Takes the provider's headers.</summary>
    public void OnAnswering(HttpResponseMessage answer)
    {
        Dispose();
        _failedStatus = answer.IsSuccessStatusCode ? null : (int)answer.StatusCode;
        var encoding = answer.Content.Headers.NonValidated.TryGetValues("Content-Encoding", out var values) ? values.ToString() : null;
        if (_failedStatus is null)
        {
            _observer = new(exchange, format, encoding, options, lease);
            return;
        }

        _error = new(encoding, lease);
        if (ExpectsSummary)
        {
            exchange.Check(new ExchangeAnswer { Kind = AnswerKind.Error });
        }
    }

    /// <summary>Takes a plain answer and ends the exchange, so that the verdict can go in the headers. Gives the bytes taken.</summary>
    public async ValueTask<ByteBuffer> HoldAsync(Stream answer, long? length, CancellationToken cancellationToken)
    {
        var held = new ByteBuffer(lease);
        var result = await held.FillAsync(answer, length, options.Limits.MaxAnswerBytes, cancellationToken);
        if (Skips.Of(result, Skips.AnswerTooLarge) is { } skip)
        {
            exchange.Skip(skip);
            Dispose();
        }
        else
        {
            Observe(held.Span);
            if (options.Judge is { Wait: true, Ask: not null } && End(failure: null) is { } ended)
            {
                await exchange.JudgeAsync(ended, cancellationToken);
                exchange.Complete(ended);
            }

            Complete();
        }

        return held;
    }

    public void Observe(ReadOnlySpan<byte> chunk)
    {
        _timeToFirstChunk ??= _failedStatus is null && exchange.Report.Request.IsStreaming ? Stopwatch.GetElapsedTime(_sentAt) : null;
        _observer?.Append(chunk);
        _error?.Append(chunk);
    }

    public void WriteHeaders(IHeaderDictionary headers)
    {
        try
        {
            ReportHeaders.Write(headers, exchange.Report, options.RelevanceHeader);
        }
        catch (Exception exception)
        {
            exchange.Fault("headers", exception);
        }
    }

    /// <summary>Ends the exchange. Only the first call counts.</summary>
    /// <param name="failure">How the call failed on its way, if it did.</param>
    public void Complete((AnswerKind Kind, string Type)? failure = null)
    {
        if (End(failure) is { } answer)
        {
            exchange.Complete(answer);
        }
    }

    /// <summary>Describes and checks the answer. Gives null when that has been done.</summary>
    private ExchangeAnswer? End((AnswerKind Kind, string Type)? failure)
    {
        if (_isComplete)
        {
            return null;
        }

        _isComplete = true;
        failure ??= _failedStatus is { } status ? (AnswerKind.Error, status.ToString(CultureInfo.InvariantCulture)) : null;
        var answer = _observer?.End(isWhole: failure is null) ?? new() { Kind = AnswerKind.Unread, ErrorMessage = ReadError() };
        Dispose();
        var checkingBytes = ExpectsSummary && failure is null && answer.Kind == AnswerKind.Text ? CheckingBytes : 0;
        if (checkingBytes > AnalysisCost.Most || !lease.TryGrow(checkingBytes))
        {
            exchange.Skip(checkingBytes > AnalysisCost.Most ? Skips.TooLarge : Skips.Busy);
            (answer, checkingBytes) = (answer with { Kind = AnswerKind.Unread }, 0);
        }

        answer = answer with
        {
            Kind = failure?.Kind ?? answer.Kind,
            ErrorType = failure?.Type ?? answer.ErrorType,
            ErrorMessage = EchoedCredentials.Hide(answer.ErrorMessage, _request),
            Server = _server,
            TimeToFirstChunk = _timeToFirstChunk,
        };
        exchange.Check(answer);
        lease.Shrink(checkingBytes);
        return answer;
    }

    /// <summary>Stops reading the answer.</summary>
    public void Dispose()
    {
        _observer?.Dispose();
        _error?.Dispose();
        (_observer, _error) = (null, null);
    }

    private string? ReadError()
    {
        try
        {
            return _error?.ReadMessage();
        }
        catch (Exception exception)
        {
            exchange.Fault("answer", exception);
            return null;
        }
    }
}
