using System.Globalization;
using System.Reflection;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Tests.Released;

/// <summary>Lists the keys of the <c>Vista</c> section, with the kind of value or each choice that they take.</summary>
internal static class SettingsSurface
{
    public static async Task<IEnumerable<string>> ReadAsync()
    {
        List<Key> proxy = [.. Keys("", new VistaProxyOptions())];
        List<Key> all =
        [
            .. proxy.Concat(Keys("", new GatewayOptions())).Select(key => key with { Path = $"Vista{key.Path}" }),
            .. proxy.Select(key => key with { Path = $"Vista:Routes:openai{key.Path}" }),
        ];

        // A gateway does not start with a key that it does not know.
        await using var gateway = await TestGateway.StartAsync(new GatewayArguments(), [.. all.Select(key => (key.Path, key.Value))]);
        return all.SelectMany(key => Values(key.Type).Select(value => $"{key.Path} takes {value}"));
    }

    private static IEnumerable<Key> Keys(string section, object options) =>
        options.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance).SelectMany(property =>
        {
            var (path, value) = ($"{section}:{property.Name}", property.GetValue(options));
            var type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
            return type.IsValueType || type == typeof(string)
                ? property.SetMethod?.IsPublic == true ? [new(path, type, Convert.ToString(value, CultureInfo.InvariantCulture)!)] : []
                : value is IList<string> ? [new Key($"{path}:0", typeof(string), "very")]
                : value is null or System.Collections.IEnumerable ? [] : Keys(path, value);
        });

    private static string[] Values(Type type) => type.IsEnum ? Enum.GetNames(type) : [type.Name];

    private sealed record Key(string Path, Type Type, string Value);
}
