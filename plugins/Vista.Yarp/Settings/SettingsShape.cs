using System.ComponentModel;
using System.Reflection;
using Microsoft.Extensions.Configuration;

namespace Vista.Yarp.Settings;

/// <summary>
/// Holds a section to the options that it binds to. The binder alone ignores a misspelt key, reads 30 as 30 days, takes "safe,balanced"
/// for a sum of flags, and names only .NET types in its errors.
/// </summary>
internal static class SettingsShape
{
    /// <summary>Throws a <see cref="VistaException"/> for the first key that no owner has, or whose value is of the wrong kind.</summary>
    public static void Check(IConfiguration section, bool allowUnknownKeys, params Type[] owners)
    {
        var properties = owners.SelectMany(owner => owner.GetProperties(BindingFlags.Public | BindingFlags.Instance)).ToList();
        foreach (var child in section.GetChildren())
        {
            if (properties.Find(known => known.Name.Equals(child.Key, StringComparison.OrdinalIgnoreCase)) is { PropertyType: var type })
            {
                CheckValue(child, Nullable.GetUnderlyingType(type) ?? type, allowUnknownKeys);
            }
            else if (!allowUnknownKeys)
            {
                var names = string.Join(", ", properties.Select(known => known.Name).Order());
                throw new VistaException($"There is no setting {child.Path}. Its section has {names}.");
            }
        }
    }

    // An error never quotes the value, which may be a key in the wrong place.
    private static void CheckValue(IConfigurationSection setting, Type type, bool allowUnknownKeys)
    {
        if (type.IsValueType || type == typeof(string))
        {
            if (setting.GetChildren().Any() || (setting.Value is { } value && !Converts(value, type)))
            {
                throw new VistaException($"The setting {setting.Path} must be {Describe(type)}.");
            }
        }
        else if (!string.IsNullOrEmpty(setting.Value))
        {
            throw new VistaException($"The setting {setting.Path} is a section or a list, and takes no value of its own.");
        }
        else if (type.IsGenericType)
        {
            foreach (var item in setting.GetChildren())
            {
                CheckValue(item, type.GenericTypeArguments[^1], allowUnknownKeys);
            }
        }
        else
        {
            Check(setting, allowUnknownKeys, type);
        }
    }

    private static bool Converts(string value, Type type) => type.IsEnum
        ? Enum.GetNames(type).Contains(value, StringComparer.OrdinalIgnoreCase)
        : TypeDescriptor.GetConverter(type).IsValid(value) && (type != typeof(TimeSpan) || value.Contains(':'));

    private static string Describe(Type type) => type switch
    {
        { IsEnum: true } => $"one of {string.Join(", ", Enum.GetNames(type)).ToLowerInvariant()}",
        _ when type == typeof(TimeSpan) => "a time such as 00:10:00",
        _ when type == typeof(bool) => "true or false",
        _ when type == typeof(string) => "text",
        _ when type == typeof(double) => "a number",
        _ => "a whole number",
    };
}
