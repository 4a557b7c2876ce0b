namespace Vista.Yarp.Json;

/// <summary>An object or array that a <see cref="JsonCursor"/> has entered.</summary>
internal readonly record struct JsonScope(int Depth)
{
    public static JsonScope Empty => new(-1);

    /// <summary>Gets the scope whose only item is the current value.</summary>
    public static JsonScope Lone => new(-2);
}
