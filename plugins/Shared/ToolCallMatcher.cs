using Vista.Exchanges;

namespace Vista;

/// <summary>Finds the call that a tool's result answers. It is shown a conversation's calls and results in their order.</summary>
internal sealed class ToolCallMatcher
{
    // Without ids a result is searched for, and the bound keeps a long request linear.
    private const int MostSearched = 128;

    private readonly Dictionary<string, ToolCall> _byId = [];
    private readonly List<(string? Id, ToolCall? Call)> _round = [];
    private int _firstWaiting;
    private bool _isAnswered;

    public void Add(string? id, ToolCall call)
    {
        // A call that an earlier round left unanswered must not take this round's result.
        if (_isAnswered)
        {
            _round.Clear();
            (_firstWaiting, _isAnswered) = (0, false);
        }

        _round.Add((id, call));
        if (!string.IsNullOrEmpty(id))
        {
            _byId[id] = call;
        }
    }

    /// <summary>Gives the first waiting call that agrees with what the result says of it, or else the latest with its id.</summary>
    public ToolCall? Find(string? id, string? name)
    {
        _isAnswered = true;
        while (_firstWaiting < _round.Count && _round[_firstWaiting].Call is null)
        {
            _firstWaiting++;
        }

        for (var index = _firstWaiting; index < Math.Min(_round.Count, _firstWaiting + MostSearched); index++)
        {
            if (_round[index] is (var callId, { } call) && Agree(id, callId, call.Name, name))
            {
                _round[index] = default;
                return call;
            }
        }

        return id is null ? null : _byId.GetValueOrDefault(id);
    }

    private static bool Agree(string? id, string? callId, string callName, string? name) =>
        string.IsNullOrEmpty(id) || string.IsNullOrEmpty(callId) ? string.IsNullOrEmpty(name) || name == callName : id == callId;
}
