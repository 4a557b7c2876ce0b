using Vista.Stripping;
using Vista.Vectors;

namespace Vista.Core.Tests.Stripping;

/// <summary>The stripper with its default settings, and assertions that hold at every level.</summary>
internal static class Strip
{
    public static readonly StripLevel[] Levels = [StripLevel.Safe, StripLevel.Balanced, StripLevel.Aggressive];

    public static Stripper Default { get; } = new(VectorTable.BuiltIn, new StrippingOptions());

    public static Stripper Revision1 { get; } = new(VectorTable.BuiltIn, new StrippingOptions { Revision = 1 });

    public static StripResult Hardest(string text) => Default.Strip(text, StripLevel.Aggressive);

    /// <summary>Asserts that the text between ⟦ and ⟧ survives, and that <paramref name="rule"/> is among the reasons.</summary>
    public static void AssertKeeps(string marked, string rule)
    {
        var (start, end) = (marked.IndexOf('⟦'), marked.IndexOf('⟧') - 1);
        var text = marked.Remove(end + 1, 1).Remove(start, 1);

        Assert.All(Levels, level => Assert.Contains(text[start..end], Default.Strip(text, level).Text, StringComparison.Ordinal));
        Assert.Contains(rule, Hardest(text).Kept.Where(word => word.Start >= start && word.Start < end).Select(word => word.Rule));
    }
}
