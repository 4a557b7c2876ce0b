using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Vista.Exchanges;

namespace Vista.Gateway.Store;

/// <summary>The JSON of stored exchanges: camelCase names, and enums in lower case.</summary>
[JsonSerializable(typeof(StoredExchange))]
[JsonSerializable(typeof(ExchangeSummary))]
[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web,
    GenerationMode = JsonSourceGenerationMode.Metadata,
    Converters =
    [
        typeof(LowerCase<StripLevel>), typeof(LowerCase<GapVerdict>), typeof(LowerCase<MessageRole>), typeof(LowerCase<UnsupportedReason>),
        typeof(LowerCase<JudgeOutcome>), typeof(LowerCase<Decider>), typeof(LowerCase<PartKind>), typeof(LowerCase<Cut>),
    ])]
internal sealed partial class StoreJson : JsonSerializerContext
{
    // The generated reader sets a property that an older record lacks to null. This one leaves it its default.
    private static JsonSerializerOptions Reading => field ??= new(Default.Options) { TypeInfoResolver = new DefaultJsonTypeInfoResolver() };

    /// <summary>Gives null for a record that has expired or is damaged, so that one such record cannot hide the others.</summary>
    public static T? Read<T>(byte[]? json)
        where T : class
    {
        try
        {
            return json is null ? null : JsonSerializer.Deserialize<T>(json, Reading);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    internal sealed class LowerCase<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.CamelCase)
        where T : struct, Enum;
}
