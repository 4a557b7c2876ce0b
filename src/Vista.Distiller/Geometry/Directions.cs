using MathNet.Numerics.LinearAlgebra;
using Vista.Distiller.Words;

namespace Vista.Distiller.Geometry;

/// <summary>Where each vector points, at length 1. Cosines between words depend on nothing else.</summary>
internal static class Directions
{
    public static Vector<double>[] Of(IReadOnlyList<Entry> entries, Embeddings embeddings, Recipe recipe)
    {
        var meanings = embeddings.Project(recipe.SkippedComponents, recipe.Dimensions - 1, recipe.Whiten);
        if (recipe.UseRoles)
        {
            Separate(meanings, row => entries[row].Role is WordRole.Number);
            Separate(meanings, row => entries[row].Role is WordRole.Glue or WordRole.Qualifier or WordRole.Instruction);
        }

        return [.. entries.Zip(meanings, (entry, meaning) => Unit([.. meaning.Normalize(2), Shared(entry, recipe)]))];
    }

    private static Vector<double> Unit(double[] values) => Vector<double>.Build.Dense(values).Normalize(2);

    // A negation or a number has no topic in common with its text, and must count all the same.
    private static double Shared(Entry entry, Recipe recipe) =>
        recipe.SharedComponent * (recipe.UseRoles && entry.Role is WordRole.Instruction or WordRole.Number ? 2 : 1);

    /// <summary>Removes what a class of words shares. Out of context MiniLM sees little else, and takes "only" for "no".</summary>
    private static void Separate(Vector<double>[] meanings, Func<int, bool> isMember)
    {
        var members = Enumerable.Range(0, meanings.Length).Where(isMember).ToArray();
        var mean = members.Select(row => meanings[row]).Aggregate((sum, meaning) => sum + meaning) / members.Length;
        foreach (var row in members)
        {
            meanings[row] -= mean;
        }
    }
}
