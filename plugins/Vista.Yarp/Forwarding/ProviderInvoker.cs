using Vista.Yarp.Calls;

namespace Vista.Yarp.Forwarding;

/// <summary>Sends one request. Its query, which may hold a key, is kept out while YARP logs it.</summary>
internal sealed class ProviderInvoker(HttpMessageInvoker inner, ObservedCall? call)
    : HttpMessageInvoker(UnusedHandler, disposeHandler: false)
{
    private static readonly SocketsHttpHandler UnusedHandler = new();

    private Uri? _target;

    /// <summary>Remembers the target, and gives it without its query.</summary>
    public Uri Hide(Uri target)
    {
        _target = target;
        return target.OriginalString.IndexOf('?') is >= 0 and var end ? ExactTarget.AsWritten(target.OriginalString[..end]) : target;
    }

    public override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        request.RequestUri = _target;
        if (call is null)
        {
            return inner.SendAsync(request, cancellationToken);
        }

        request.Content = ShortUpload.Of(request.Content);
        return ScoreMeanwhileAsync(call, inner.SendAsync(request, cancellationToken));
    }

    private static async Task<HttpResponseMessage> ScoreMeanwhileAsync(ObservedCall call, Task<HttpResponseMessage> answer)
    {
        // The scores are not needed until the provider answers, so what other calls have to send or relay goes first.
        await Task.Yield();
        call.OnSent();
        return await answer;
    }
}
