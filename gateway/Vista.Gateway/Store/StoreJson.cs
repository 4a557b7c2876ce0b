using System.Text.Json;
using System.Text.Json.Serialization;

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
    ])]
internal sealed partial class StoreJson : JsonSerializerContext
{
    internal sealed class LowerCase<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.CamelCase)
        where T : struct, Enum;
}
