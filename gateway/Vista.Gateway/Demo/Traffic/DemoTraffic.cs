namespace Vista.Gateway.Demo;

/// <summary>The calls of a made-up company's applications: enough of each for advice. Their answers are scripted.</summary>
internal static class DemoTraffic
{
    private static readonly (int Calls, Func<int, DemoSample> Make)[] Applications =
    [
        (24, RetrievalTraffic.SiteSearch),
        (28, RetrievalTraffic.Email),
        (12, RetrievalTraffic.Kiosk),
        (24, MeetingTraffic.Actions),
        (30, AgentTraffic.Step),
        (60, RetrievalTraffic.HelpDesk),
    ];

    /// <summary>Gives the calls of all applications, mixed as if they ran side by side.</summary>
    public static IEnumerable<DemoSample> All() => Applications
        .SelectMany(each => Enumerable.Range(0, each.Calls).Select(call => (Time: (call + 1.0) / each.Calls, Sample: each.Make(call))))
        .OrderBy(each => each.Time)
        .Select(each => each.Sample);
}
