using Microsoft.Extensions.Configuration;

namespace Vista;

/// <summary>Binds options, with errors that name the setting and what it may be.</summary>
internal static class SettingsBinder
{
    public const string Section = "Vista";

    /// <exception cref="VistaException">A value does not fit its setting.</exception>
    public static void Bind(IConfiguration configuration, VistaOptions options, bool allowUnknownKeys) =>
        Bind(configuration, options, SettingsShape.Of(allowUnknownKeys));

    /// <exception cref="VistaException">A value does not fit its setting.</exception>
    public static void Bind(IConfiguration configuration, VistaOptions options, SettingsShape shape)
    {
        shape.CheckSection(configuration, options.GetType());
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
