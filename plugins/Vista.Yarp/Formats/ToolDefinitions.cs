using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>The tools that a request offers, in any API's spelling.</summary>
internal static class ToolDefinitions
{
    public static void Read(ref JsonCursor json, RequestFacts facts)
    {
        for (var tools = json.Items(); json.Next(ref tools);)
        {
            ReadTool(ref json, facts);
        }
    }

    private static void ReadTool(ref JsonCursor json, RequestFacts facts)
    {
        var start = json.TokenStart;
        string? name = null, kind = null;
        var isList = false;
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("name"u8) || json.Is("server_label"u8))
            {
                name = json.Label;
            }
            else if (json.Is("type"u8))
            {
                kind = json.Label;
            }
            else if ((json.Is("functionDeclarations"u8) || json.Is("function_declarations"u8)) && json.Depth < Prompt.DeepestBlock)
            {
                isList = true;
                Read(ref json, facts);
            }
            else if (json.Is("function"u8) || json.Is("custom"u8) || json.Is("toolSpec"u8) || json.Is("systemTool"u8))
            {
                for (var inner = json.Fields(); json.Next(ref inner, "name"u8);)
                {
                    name = json.Label;
                }
            }
            else if (json.IsObject && (name ?? kind) is null && !json.Is("cachePoint"u8))
            {
                // Gemini names its own tools by a field.
                kind = json.FieldName;
            }
        }

        if (!isList && (name ?? kind) is { } found)
        {
            facts.AddTool(new(found, json.From(start).CountChars(json.Bytes)));
        }
    }
}
