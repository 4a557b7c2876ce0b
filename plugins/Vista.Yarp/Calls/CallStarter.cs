using System.Diagnostics;
using Microsoft.AspNetCore.Http;
using Vista.Exchanges;
using Vista.Yarp.Formats;
using Vista.Yarp.Headers;
using Vista.Yarp.Memory;
using Vista.Yarp.Requests;
using Vista.Yarp.Settings;

namespace Vista.Yarp.Calls;

/// <summary>Takes one generation from its arrival to the point where it can be sent.</summary>
internal sealed class CallStarter : IDisposable
{
    // Scoring after the request has left takes memory that the lease has given back, which only a modest prompt may do.
    private const long MostUnleasedBytes = 1 << 20;

    private readonly HttpContext _context;
    private readonly Generation _generation;
    private readonly RouteSettings _settings;
    private readonly ControlHeaders _controls;
    private readonly MemoryLease _lease;
    private readonly RequestBody _body;
    private readonly bool _strips;
    private readonly bool _compresses;
    private readonly bool _isSigned;
    private Exception? _fault;
    private TimeSpan _readingTime;

    public CallStarter(HttpContext context, Generation generation, RouteSettings settings, ControlHeaders controls, MemoryBudget budget)
    {
        (_context, _generation, _settings, _controls) = (context, generation, settings, controls);
        _strips = (controls.Strip ?? settings.Options.Strip) != StripLevel.Off;
        _compresses = (controls.Compress ?? settings.Options.Compress) != CompressLevel.Off;
        _isSigned = (_strips || _compresses) && Signatures.CoverBody(context.Request);

        // A turn that went out unedited once would make the provider's cache miss, so a request that is to be edited waits for memory.
        var edits = _strips || (_compresses && !settings.Options.Compression.DryRun);
        _lease = new MemoryLease(budget) { Waits = edits && !_isSigned && !settings.Options.Stripping.DryRun };
        _body = new RequestBody(context.Request, _lease);
    }

    /// <summary>Receives and reads the request. It throws only when the upload fails, or the caller leaves.</summary>
    public async ValueTask ReadAsync()
    {
        await _body.ReceiveAsync(_settings.Options.Limits, _context.RequestAborted);
        var startedAt = Stopwatch.GetTimestamp();
        try
        {
            await _body.ReadAsync(_generation.Format, _settings.Options.Limits, _strips, _compresses, _context.RequestAborted);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            _fault = exception;
        }

        _readingTime = Stopwatch.GetElapsedTime(startedAt);
        _lease.Waits = false;
    }

    /// <summary>Begins the exchange and applies its edits. This is not async, so that the caller inherits the exchange's span.</summary>
    /// <returns>The call, or null when the body turned out to be no generation that Vista reads.</returns>
    public ObservedCall? Begin(VistaPipeline pipeline)
    {
        if (_generation.IsTentative && _body.Prompt is not { NamesItsFormat: true })
        {
            _body.EndAnalysis();
            return null;
        }

        var request = Describe();
        var exchange = pipeline.Begin(request, _settings.Analyzer);
        var startedAt = Stopwatch.GetTimestamp();
        if (_fault is not null)
        {
            exchange.Fault("request", _fault);
        }
        else if (_body.Skip is { } skip)
        {
            exchange.Skip(skip);
        }
        else if (exchange.Edits.Count > 0)
        {
            Splice(exchange);
        }

        var mayStream = request.IsStreaming || (_body.Prompt is null && !_generation.IsSettledByPath);
        _body.EndAnalysis();
        exchange.AddOverhead(_readingTime + Stopwatch.GetElapsedTime(startedAt));
        return new(exchange, _generation.Format, _settings.Options, _lease) { MayStream = mayStream, CheckingBytes = _body.Cost.Checking };
    }

    public void Dispose()
    {
        _body.Dispose();
        _lease.Dispose();
    }

    private ExchangeRequest Describe()
    {
        var said = _generation.IsSettledByPath ? null : _body.Prompt;
        var facts = _body.Prompt?.Facts;
        var address = _context.GetReverseProxyFeature().AllDestinations is [var first, ..] ? first.Model.Config.Address : null;
        return new()
        {
            Messages = _body.Messages,
            Tools = facts?.Tools ?? [],
            ResponseFormatLength = facts?.ResponseFormatLength ?? 0,
            CachesAutomatically = facts?.CachesAutomatically == true,
            User = facts?.User,
            Session = facts?.Session,
            Operation = _generation.Operation,
            Provider = Azure.ByAddress(_generation, address).Provider,
            Model = said?.Model ?? _generation.Model,
            Route = _settings.RouteId,
            IsStreaming = said?.IsStreaming ?? _generation.IsStreaming,
            Strip = _controls.Strip,
            Compress = _controls.Compress,
            ScoreLater = !_settings.Options.SendRelevanceUpstream && _body.Cost.Working <= MostUnleasedBytes,
            Gap = _body.Prompt?.IsBatch == true ? GapMode.Off : _controls.Gap,
            ReadOnlyReason = _isSigned ? Skips.Signed : _body.Prompt?.IsRaw == true ? Skips.Raw : null,
        };
    }

    private void Splice(Exchange exchange)
    {
        try
        {
            _body.Apply(exchange.Edits);
        }
        catch (Exception exception)
        {
            exchange.Fault("splice", exception);
        }
    }
}
