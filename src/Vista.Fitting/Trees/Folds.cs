using System.IO.Hashing;
using System.Text;

namespace Vista.Fitting;

/// <summary>Deals rows into folds by a key, so that those of one source are never on both sides of a split.</summary>
internal static class Folds
{
    public const int Count = 5;

    public static int Of(string key) => (int)(XxHash32.HashToUInt32(Encoding.UTF8.GetBytes(key)) % Count);
}
