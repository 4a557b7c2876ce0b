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
        var answer = inner.SendAsync(request, cancellationToken);
        call?.OnSent();
        return answer;
    }
}
