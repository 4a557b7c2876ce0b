namespace Vista.Extensions.AI.Tests.Sdks;

public enum Sdk
{
    Chat,
    Responses,
    Anthropic,
    AnthropicBeta,
    Gemini,
}
