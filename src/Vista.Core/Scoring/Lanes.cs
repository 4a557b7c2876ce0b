using System.Runtime.Intrinsics;

namespace Vista.Scoring;

/// <summary>
/// Sixteen floats, in as many registers as the CPU needs. Every width does the same operations on each lane in the same order,
/// and none is fused, so scores are the same to the last bit on every CPU. Stripping depends on that.
/// </summary>
internal interface ILanes<TSelf>
    where TSelf : unmanaged, ILanes<TSelf>
{
    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf Max(TSelf left, TSelf right);

    /// <summary>Adds the upper half of the lanes to the lower, twice.</summary>
    Vector128<float> Fold();
}

internal readonly record struct Lanes512(Vector512<float> All) : ILanes<Lanes512>
{
    public static Lanes512 operator +(Lanes512 left, Lanes512 right) => new(left.All + right.All);

    public static Lanes512 operator *(Lanes512 left, Lanes512 right) => new(left.All * right.All);

    public static Lanes512 Max(Lanes512 left, Lanes512 right) => new(Vector512.MaxNative(left.All, right.All));

    public Vector128<float> Fold() => new Lanes256(All.GetLower(), All.GetUpper()).Fold();
}

internal readonly record struct Lanes256(Vector256<float> Low, Vector256<float> High) : ILanes<Lanes256>
{
    public static Lanes256 operator +(Lanes256 left, Lanes256 right) => new(left.Low + right.Low, left.High + right.High);

    public static Lanes256 operator *(Lanes256 left, Lanes256 right) => new(left.Low * right.Low, left.High * right.High);

    public static Lanes256 Max(Lanes256 left, Lanes256 right) =>
        new(Vector256.MaxNative(left.Low, right.Low), Vector256.MaxNative(left.High, right.High));

    public Vector128<float> Fold()
    {
        var half = Low + High;
        return half.GetLower() + half.GetUpper();
    }
}

internal readonly record struct Lanes128(Vector128<float> A, Vector128<float> B, Vector128<float> C, Vector128<float> D) : ILanes<Lanes128>
{
    public static Lanes128 operator +(Lanes128 left, Lanes128 right) =>
        new(left.A + right.A, left.B + right.B, left.C + right.C, left.D + right.D);

    public static Lanes128 operator *(Lanes128 left, Lanes128 right) =>
        new(left.A * right.A, left.B * right.B, left.C * right.C, left.D * right.D);

    public static Lanes128 Max(Lanes128 left, Lanes128 right) => new(
        Vector128.MaxNative(left.A, right.A),
        Vector128.MaxNative(left.B, right.B),
        Vector128.MaxNative(left.C, right.C),
        Vector128.MaxNative(left.D, right.D));

    public Vector128<float> Fold() => A + C + (B + D);
}
