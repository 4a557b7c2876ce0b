namespace Vista.Yarp.Forwarding;

/// <summary>Keeps a query, which may hold a key, out of a request while YARP logs it, and puts it back to send the request.</summary>
internal sealed class QueryHidingInvoker(HttpMessageInvoker inner) : HttpMessageInvoker(UnusedHandler, disposeHandler: false)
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
        return inner.SendAsync(request, cancellationToken);
    }
}
