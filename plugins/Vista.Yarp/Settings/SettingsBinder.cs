using System.ComponentModel;
using System.Reflection;
using Microsoft.Extensions.Configuration;

namespace Vista.Yarp.Settings;

/// <summary>Binds options, with errors that name the setting and what it may be, where the binder's own name only .NET types.</summary>
internal static class SettingsBinder
{
    public const string Section = "Vista";

    private const BindingFlags AsTheBinderDoes = BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase;

    /// <exception cref="VistaException">A value does not fit its setting.</exception>
    public static void Bind(IConfiguration configuration, VistaProxyOptions options, bool allowUnknownKeys)
    {
        Check(configuration, typeof(VistaProxyOptions), allowUnknownKeys);
        try
        {
            configuration.Bind(options);
        }
        catch (InvalidOperationException exception)
        {
            throw new VistaException(exception.Message.ReplaceLineEndings(" "), exception);
        }
    }

    private static void Check(IConfiguration configuration, Type options, bool allowUnknownKeys)
    {
        foreach (var setting in configuration.GetChildren())
        {
            var type = options.GetProperty(setting.Key, AsTheBinderDoes)?.PropertyType;
            if (type is null && !allowUnknownKeys)
            {
                throw new VistaException($"There is no setting {setting.Path}.");
            }

            if (type is { IsValueType: true } && setting.Value is { } value && !Fits(value, type))
            {
                throw new VistaException($"The setting {setting.Path} is '{value.ReplaceLineEndings(" ")}', but must be {Describe(type)}.");
            }

            if (type is { IsClass: true, Namespace: nameof(Vista) })
            {
                Check(setting, type, allowUnknownKeys);
            }
        }
    }

    // The binder would take "safe,balanced" for a sum of flags, which is Aggressive.
    private static bool Fits(string value, Type type) => type.IsEnum
        ? Enum.GetNames(type).Contains(value, StringComparer.OrdinalIgnoreCase)
        : TypeDescriptor.GetConverter(type).IsValid(value);

    private static string Describe(Type type) => type switch
    {
        { IsEnum: true } => $"one of {string.Join(", ", Enum.GetNames(type))}",
        _ when type == typeof(bool) => "true or false",
        _ when type == typeof(TimeSpan) => "a time such as 00:10:00",
        _ when type == typeof(int) || type == typeof(long) => "a whole number",
        _ => "a number",
    };
}
