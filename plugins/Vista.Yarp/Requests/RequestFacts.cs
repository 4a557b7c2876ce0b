using Vista.Exchanges;

namespace Vista.Yarp.Requests;

/// <summary>What a request says beside its conversation. <see cref="ExchangeRequest"/> describes each.</summary>
internal sealed class RequestFacts
{
    // The list grows before the memory budget is asked, so it needs a bound of its own.
    private const int MostTools = 1024;

    private List<ToolDefinition>? _tools;

    public IReadOnlyList<ToolDefinition> Tools => _tools ?? (IReadOnlyList<ToolDefinition>)[];

    public int ResponseFormatLength { get; set; }

    public bool CachesAutomatically { get; set; }

    public string? User { get; set; }

    public string? Session { get; set; }

    public void AddTool(ToolDefinition tool)
    {
        if ((_tools ??= []).Count < MostTools)
        {
            _tools.Add(tool);
        }
    }
}
