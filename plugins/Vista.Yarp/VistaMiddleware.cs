using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Timeouts;
using Vista.Exchanges;
using Vista.Yarp.Calls;
using Vista.Yarp.Formats;
using Vista.Yarp.Forwarding;
using Vista.Yarp.Headers;
using Vista.Yarp.Memory;
using Vista.Yarp.Settings;
using Yarp.ReverseProxy.Forwarder;

namespace Vista.Yarp;

/// <summary>Decides whether a request is Vista's business, runs the exchange around the proxy, and words its failures.</summary>
internal sealed class VistaMiddleware(RequestDelegate next, SettingsSource source, VistaPipeline pipeline, MemoryBudget budget)
{
    // Beyond this, a gap check takes long enough for a caller to notice that the stream has not closed.
    private const long QuickCheckBytes = 1 << 20;

    public Task InvokeAsync(HttpContext context)
    {
        var settings = source.Current.For(context.GetRouteModel().Config);
        var scope = settings.Options.Scope;
        var generation = scope == ProxyScope.Off ? null : WireFormats.Match(context.Request);
        return generation is not null || scope == ProxyScope.AllRequests ? ForwardAsync(context, settings, generation) : next(context);
    }

    private static ProxyError? Admit(HttpContext context, long? maxBytes, ControlHeaders controls)
    {
        var isTooLarge = context.Request.ContentLength > maxBytes;
        if (context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } size)
        {
            // Most clients read no answer until their upload ends. With no limit, the server discards it for a few seconds.
            size.MaxRequestBodySize = isTooLarge ? null : maxBytes;
        }

        return controls.Error is { } error ? ProxyError.BadRequest(error) : isTooLarge ? ProxyError.TooLarge(maxBytes) : null;
    }

    // A route's own time-out cancels the same token as a caller who leaves.
    private static bool IsAborted(HttpContext context) => context.RequestAborted.IsCancellationRequested
        && context.Features.Get<IHttpRequestTimeoutFeature>() is not { RequestTimeoutToken.IsCancellationRequested: true };

    private static Task RefuseAsync(HttpContext context, ProxyError error, Generation? generation, ObservedCall? call = null)
    {
        if (context.Response.HasStarted || IsAborted(context))
        {
            return Task.CompletedTask;
        }

        context.Response.Headers.ContentLength = null;
        call?.WriteHeaders(context.Response.Headers);
        return error.WriteAsync(context.Response, generation?.Format.HasPlainErrors ?? false);
    }

    private static (AnswerKind, string)? Classify(HttpContext context, ForwarderError cause, ProxyError error, ObservedCall call)
    {
        // YARP aborts the caller when the provider breaks off, so an aborted request alone does not show who left.
        if (cause == ForwarderError.ResponseBodyClient || (cause != ForwarderError.ResponseBodyDestination && IsAborted(context)))
        {
            return call.HasWholeAnswer() ? null : (AnswerKind.Cut, "canceled");
        }

        return (context.Response.HasStarted ? AnswerKind.Cut : AnswerKind.Error, error.Type);
    }

    private async Task ForwardAsync(HttpContext context, RouteSettings settings, Generation? generation)
    {
        var controls = ControlHeaders.Read(context.Request.Headers, settings.Options.AllowOverrides);
        if (Admit(context, settings.MaxRequestBytes, controls) is { } refusal)
        {
            await RefuseAsync(context, refusal, generation);
            return;
        }

        using var starter = generation is null || controls.IsBypassed
            ? null
            : new CallStarter(context, generation, settings, controls, budget);
        try
        {
            await (starter?.ReadAsync() ?? default);
        }
        catch (Exception exception) when (exception is IOException or OperationCanceledException)
        {
            await RefuseAsync(context, ProxyError.OfUpload(exception, settings.MaxRequestBytes), generation);
            return;
        }

        var request = new ProviderRequest(settings) { IsBypassed = controls.IsBypassed, Call = starter?.Begin(pipeline) };
        if (await RelayAsync(context, request) is { } error)
        {
            await RefuseAsync(context, error, generation, request.Call);
        }
    }

    /// <summary>Runs the rest of the proxy and ends the exchange. Gives what went wrong, if anything did.</summary>
    private async ValueTask<ProxyError?> RelayAsync(HttpContext context, ProviderRequest request)
    {
        var call = request.Call;
        context.Features.Set(request);
        try
        {
            await next(context);

            // A provider may refuse a call before it has the whole upload. YARP then reports the upload, but the refusal stands.
            if (!request.IsAnswered && context.GetForwarderErrorFeature() is { } failure)
            {
                var error = ProxyError.Of(failure, request.Settings.MaxRequestBytes);
                call?.Complete(Classify(context, failure.Error, error, call));
                return error;
            }

            if (call is { ExpectsSummary: true, CheckingBytes: > QuickCheckBytes } && context.Response.HasStarted)
            {
                await context.Response.CompleteAsync();
            }

            call?.Complete();
            return null;
        }
        catch (Exception exception)
        {
            call?.Complete((AnswerKind.Error, exception.GetType().Name));
            throw;
        }
        finally
        {
            call?.Dispose();

            // The server pools its contexts, and an idle one would keep the prompt alive.
            context.Features.Set<ProviderRequest>(null);
        }
    }
}
