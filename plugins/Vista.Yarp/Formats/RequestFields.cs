using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>The top-level fields of a request beside its conversation. No two APIs use one name for different things.</summary>
internal static class RequestFields
{
    /// <summary>Reads the current field, and tells whether the format need not see it.</summary>
    public static bool TryRead(ref JsonCursor json, RequestFacts facts)
    {
        if (json.Is("tools"u8) || json.Is("functions"u8))
        {
            ToolDefinitions.Read(ref json, facts);
        }
        else if (json.Is("toolConfig"u8))
        {
            for (var fields = json.Fields(); json.Next(ref fields, "tools"u8);)
            {
                ToolDefinitions.Read(ref json, facts);
            }
        }
        else if (json.Is("metadata"u8) || json.Is("requestMetadata"u8) || json.Is("labels"u8))
        {
            for (var fields = json.Fields(); json.Next(ref fields);)
            {
                ReadIdentity(json, facts);
            }
        }
        else if (json.Is("text"u8) || json.Is("output_config"u8) || json.Is("outputConfig"u8)
            || json.Is("generationConfig"u8) || json.Is("generation_config"u8))
        {
            for (var fields = json.Fields(); json.Next(ref fields);)
            {
                TryReadResponseFormat(ref json, facts);
            }
        }
        else
        {
            facts.CachesAutomatically |= json.Is("cache_control"u8) && json.IsObject;
            ReadIdentity(json, facts);
            return TryReadResponseFormat(ref json, facts);
        }

        return true;
    }

    /// <summary>Tells whether the current field makes its block or message the end of a cached prefix.</summary>
    public static bool IsCacheBreakpoint(in JsonCursor json) =>
        json.IsObject && (json.Is("cache_control"u8) || json.Is("prompt_cache_breakpoint"u8) || json.Is("cachePoint"u8));

    private static bool TryReadResponseFormat(ref JsonCursor json, RequestFacts facts)
    {
        var isFormat = json.IsObject
            && (json.Is("response_format"u8) || json.Is("format"u8) || json.Is("output_format"u8) || json.Is("textFormat"u8)
                || json.Is("responseSchema"u8) || json.Is("responseJsonSchema"u8)
                || json.Is("response_schema"u8) || json.Is("response_json_schema"u8));
        facts.ResponseFormatLength += isFormat ? json.Take().CountChars(json.Bytes) : 0;
        return isFormat;
    }

    // This has a copy of the cursor, since the format reads a conversation too. A field that says what it is outranks a stand-in.
    private static void ReadIdentity(JsonCursor json, RequestFacts facts)
    {
        if (json.Is("user"u8) || json.Is("user_id"u8) || json.Is("userId"u8))
        {
            facts.User = IdOf(ref json) ?? facts.User;
        }
        else if (json.Is("safety_identifier"u8))
        {
            facts.User ??= IdOf(ref json);
        }
        else if (json.Is("session_id"u8) || json.Is("sessionId"u8) || json.Is("session"u8)
            || json.Is("conversation"u8) || json.Is("conversation_id"u8) || json.Is("conversationId"u8))
        {
            facts.Session = IdOf(ref json) ?? facts.Session;
        }
        else if (json.Is("prompt_cache_key"u8))
        {
            facts.Session ??= IdOf(ref json);
        }
    }

    private static string? IdOf(ref JsonCursor json)
    {
        var fields = json.Fields();
        json.Next(ref fields, "id"u8);
        return json.IsString || json.IsNumber ? json.Take().Label(json.Bytes) : null;
    }
}
