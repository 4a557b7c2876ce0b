using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>The named values that a caller gives to a prompt template which the provider keeps.</summary>
internal static class TemplateVariables
{
    public static void Read(ref JsonCursor json, Prompt prompt)
    {
        for (var variables = json.Fields(); json.Next(ref variables);)
        {
            ChatMessages.ReadText(ref json, prompt);
        }

        prompt.EndMessage(MessageRole.User, PromptPlace.Variables);
    }
}
