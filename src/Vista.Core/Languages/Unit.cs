namespace Vista.Languages;

/// <summary>A unit of measure. The default is no unit.</summary>
/// <param name="Dimension">Equal for units that convert into each other. Each currency has its own.</param>
/// <param name="Size">Its size in the smallest unit of the dimension.</param>
internal readonly record struct Unit(int Dimension, double Size)
{
    public bool IsNone => Dimension == 0;
}
