using System.ComponentModel;
using System.Globalization;
using System.Reflection;
using Microsoft.Extensions.Configuration;

namespace Vista;

/// <summary>
/// Holds a section to the options that it binds to. The binder alone ignores a misspelt key, reads 30 as 30 days, takes "safe,balanced"
/// for a sum of flags, and names only .NET types in its errors. The settings are found by reflection, so a new one needs nothing here.
/// </summary>
/// <param name="onUnknownKey">Is given a sentence about each key that names no setting.</param>
/// <param name="allowNumberedChoices">Whether a choice may be given by its number, as a serializer writes it.</param>
internal sealed class SettingsShape(Action<string> onUnknownKey, bool allowNumberedChoices = false)
{
    public static SettingsShape Of(bool allowUnknownKeys) => new(allowUnknownKeys ? _ => { } : error => throw new VistaException(error));

    /// <summary>Throws a <see cref="VistaException"/> for the first key that no owner has, or whose value is of the wrong kind.</summary>
    public static void Check(IConfiguration section, bool allowUnknownKeys, params Type[] owners) =>
        Of(allowUnknownKeys).CheckSection(section, owners);

    public void CheckSection(IConfiguration section, params Type[] owners)
    {
        var properties = owners.SelectMany(owner => owner.GetProperties(BindingFlags.Public | BindingFlags.Instance))
            .Where(property => !property.PropertyType.IsAssignableTo(typeof(Delegate)))
            .ToList();
        foreach (var child in section.GetChildren())
        {
            var named = properties.FindAll(known => known.Name.Equals(child.Key, StringComparison.OrdinalIgnoreCase));
            if (named.Count > 1 && string.IsNullOrEmpty(child.Value))
            {
                // Two owners share this section.
                CheckSection(child, [.. named.Select(known => known.PropertyType)]);
            }
            else if (named is [{ PropertyType: var type }, ..])
            {
                CheckValue(child, Nullable.GetUnderlyingType(type) ?? type);
            }
            else
            {
                var names = string.Join(", ", properties.Select(known => known.Name).Distinct().Order());
                onUnknownKey($"There is no setting {child.Path}. Its section has {names}.");
            }
        }
    }

    private static string Describe(Type type) => type switch
    {
        { IsEnum: true } => $"one of {string.Join(", ", Enum.GetNames(type)).ToLowerInvariant()}",
        _ when type == typeof(CompressLevel) => CompressLevel.Choices,
        _ when type == typeof(TimeSpan) => "a time such as 00:10:00",
        _ when type == typeof(bool) => "true or false",
        _ when type == typeof(double) || type == typeof(float) || type == typeof(decimal) => "a number",
        { IsPrimitive: true } => "a whole number",
        _ => "text",
    };

    // An error never quotes the value, which may be a key in the wrong place.
    private void CheckValue(IConfigurationSection setting, Type type)
    {
        if (TypeDescriptor.GetConverter(type).CanConvertFrom(typeof(string)))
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
        else if ((type.GetElementType() ?? type.GenericTypeArguments.LastOrDefault()) is { } itemType)
        {
            foreach (var item in setting.GetChildren())
            {
                CheckValue(item, itemType);
            }
        }
        else
        {
            CheckSection(setting, type);
        }
    }

    private bool Converts(string value, Type type) => type.IsEnum
        ? Enum.GetNames(type).Contains(value.Trim(), StringComparer.OrdinalIgnoreCase) || IsNumberedChoice(value, type)
        : TypeDescriptor.GetConverter(type).IsValid(value) && (type != typeof(TimeSpan) || value.Contains(':'));

    private bool IsNumberedChoice(string value, Type type) =>
        allowNumberedChoices
        && int.TryParse(value, CultureInfo.InvariantCulture, out var number)
        && Enum.IsDefined(type, Enum.ToObject(type, number));
}
