using System.Buffers;
using System.Buffers.Text;
using System.Text.Json;
using Vista.Yarp.Answers;
using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>Claude behind Bedrock's InvokeModel, where every model takes a body of its own kind.</summary>
internal sealed class BedrockInvokeFormat(AnthropicFormat claude) : IWireFormat
{
    // The id of a profile or of provisioned throughput does not name its model.
    public Generation? Match(ReadOnlySpan<char> path) =>
        BedrockFormat.Match(this, path, "/invoke", "/invoke-with-response-stream") is { Model: { } model } generation
            ? generation with { IsTentative = !model.Contains("anthropic.claude", StringComparison.Ordinal) }
            : null;

    public void ReadRequestField(ref JsonCursor json, Prompt prompt)
    {
        prompt.NamesItsFormat |= json.Is("anthropic_version"u8);
        claude.ReadRequestField(ref json, prompt);
    }

    public void ReadAnswer(ref JsonCursor json, AnswerDraft answer)
    {
        for (var fields = json.Fields(); json.Next(ref fields);)
        {
            if (json.Is("bytes"u8))
            {
                ReadChunk(json.Unescaped, json.MaxDepth, answer);
            }
            else if (BedrockFormat.IsException(in json))
            {
                answer.Fail(in json);
            }
            else
            {
                claude.ReadAnswerField(ref json, answer);
            }
        }
    }

    // Each event of a stream wraps one of Anthropic's.
    private void ReadChunk(ReadOnlySpan<byte> base64, int maxDepth, AnswerDraft answer)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(Base64.GetMaxDecodedFromUtf8Length(base64.Length));
        try
        {
            if (Base64.DecodeFromUtf8(base64, buffer, out _, out var length) != OperationStatus.Done)
            {
                throw new JsonException("An event's bytes are not base64.");
            }

            var json = new JsonCursor(buffer.AsSpan(0, length), maxDepth);
            claude.ReadAnswer(ref json, answer);
            json.End();
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }
}
