namespace Vista.Gateway.Templates;

/// <summary>So many out of so many, with the bounds of Wilson's 95% interval for the true share.</summary>
internal readonly record struct Share(int Count, int Of)
{
    private const double Z = 1.96;

    public double AtLeast => Bound(-Z);

    public double AtMost => Bound(Z);

    private double Bound(double z) => Of == 0
        ? (z < 0 ? 0 : 1)
        : (Count + (z * z / 2) + (z * Math.Sqrt(((double)Count * (Of - Count) / Of) + (z * z / 4)))) / (Of + (z * z));
}
