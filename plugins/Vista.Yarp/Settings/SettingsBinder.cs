using Microsoft.Extensions.Configuration;

namespace Vista.Yarp.Settings;

/// <summary>Binds options, with errors that name the setting and what it may be.</summary>
internal static class SettingsBinder
{
    public const string Section = "Vista";

    /// <exception cref="VistaException">A value does not fit its setting.</exception>
    public static void Bind(IConfiguration configuration, VistaProxyOptions options, bool allowUnknownKeys)
    {
        SettingsShape.Check(configuration, allowUnknownKeys, typeof(VistaProxyOptions));
        try
        {
            configuration.Bind(options);
        }
        catch (InvalidOperationException exception)
        {
            throw new VistaException(exception.Message.ReplaceLineEndings(" "), exception);
        }
    }
}
