using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>Documents with fields of the caller's choosing, as Cohere takes them, and Groq and vLLM after it.</summary>
internal static class AttachedDocuments
{
    /// <summary>Reads the list that comes beside the messages.</summary>
    public static void ReadList(ref JsonCursor json, Prompt prompt)
    {
        for (var documents = json.Items(); json.Next(ref documents);)
        {
            Read(ref json, prompt, isResult: false);
        }

        prompt.EndMessage(MessageRole.Tool, PromptPlace.Attachments);
    }

    /// <summary>Reads one document. The data of one that is a tool's result stays one JSON value, with its keys.</summary>
    public static void Read(ref JsonCursor json, Prompt prompt, bool isResult)
    {
        var start = prompt.Count;
        var title = ReadFields(ref json, prompt, isData: false, isResult);
        prompt.EndDocument(start, title);
    }

    // Only the wrappers around the caller's data have an id and a type that the model is not shown.
    private static Range ReadFields(ref JsonCursor json, Prompt prompt, bool isData, bool isResult)
    {
        Range title = default;
        prompt.Add(in json, isToolResult: true);
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("title"u8) && json.IsString)
            {
                title = json.Range;
            }
            else if (isResult && json.IsObject && json.Is("data"u8))
            {
                var data = json;
                var inside = data.Fields();
                title = data.Next(ref inside, "title"u8) && data.IsString ? data.Range : title;
                prompt.AddToolResult(ref json);
            }
            else if (!isData && json.IsObject && json.Depth < Prompt.DeepestBlock && (json.Is("data"u8) || json.Is("source"u8)))
            {
                var inner = ReadFields(ref json, prompt, isData: json.Is("data"u8), isResult);
                title = inner.Equals(default) ? title : inner;
            }
            else if (isData || !(json.Is("id"u8) || json.Is("type"u8)))
            {
                prompt.AddEachText(ref json);
            }
        }

        return title;
    }
}
