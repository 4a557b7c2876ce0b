using Vista.Yarp.Json;

namespace Vista.Yarp.Formats;

/// <summary>Where a tool call's id, name and arguments lie, or those by which a result names its call, in any API's spelling.</summary>
internal record struct CallFields(JsonSlice Id, JsonSlice Name, JsonSlice Arguments)
{
    /// <summary>Gets or sets which of a stream's calls this is a piece of.</summary>
    public long? Index { get; set; }

    public readonly bool IsEmpty => Id.IsEmpty && Name.IsEmpty && Arguments.IsEmpty;

    /// <summary>Reads an object that is a call and nothing else.</summary>
    public static CallFields Read(ref JsonCursor json)
    {
        CallFields call = default;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            // OpenAI puts the name and the arguments one level deeper than the id.
            var isWrapper = json.Is("function"u8) || json.Is("custom"u8);
            if (!isWrapper)
            {
                call.TryRead(ref json);
            }

            for (var inner = isWrapper ? json.Fields() : JsonScope.Empty; json.Next(ref inner);)
            {
                call.TryRead(ref json);
            }
        }

        return call;
    }

    /// <summary>Takes the current field if it is one of a call's.</summary>
    public bool TryRead(ref JsonCursor json)
    {
        if (json.Is("arguments"u8) || json.Is("input"u8) || json.Is("args"u8) || json.Is("action"u8) || json.Is("operation"u8))
        {
            Arguments = json.Take();
        }
        else if (json.Is("index"u8))
        {
            Index = json.Count;
        }
        else if (json.IsString && (json.Is("name"u8) || json.Is("tool_name"u8)))
        {
            Name = json.Take();
        }
        else if (json.IsString && (IsCallId(in json) || (json.Is("id"u8) && Id.IsEmpty)))
        {
            // An item of Responses has an id of its own beside its call's.
            Id = json.Take();
        }
        else
        {
            return false;
        }

        return true;
    }

    private static bool IsCallId(in JsonCursor json) =>
        json.Is("tool_call_id"u8) || json.Is("tool_use_id"u8) || json.Is("call_id"u8) || json.Is("toolUseId"u8);
}
