using Yarp.ReverseProxy.Configuration;
using Yarp.ReverseProxy.Configuration.RouteValidators;

namespace Vista.Yarp.Settings;

/// <summary>Makes YARP treat a bad <c>Vista.</c> metadata key as it treats any bad route: start-up ends, and a reload is refused.</summary>
internal sealed class RouteMetadataValidator(SettingsSource settings) : IRouteValidator
{
    public ValueTask ValidateAsync(RouteConfig routeConfig, IList<Exception> errors)
    {
        try
        {
            settings.Current.Derive(routeConfig);
        }
        catch (VistaException exception)
        {
            errors.Add(exception);
        }

        return ValueTask.CompletedTask;
    }
}
