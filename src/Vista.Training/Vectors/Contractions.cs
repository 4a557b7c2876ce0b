using System.Numerics.Tensors;

namespace Vista.Training.Vectors;

/// <summary>
/// Makes up the English contractions that a file lacks. GloVe has "do" and "n't" but no "don't", which would otherwise be read
/// as the name "don" and a letter.
/// </summary>
internal sealed class Contractions
{
    private static readonly (string Word, string First, string Second)[] Recipes =
    [
        .. from verb in "do does did is are was were has have had could should would must need might".Split(' ')
           select (verb + "n't", verb, "not"),
        ("can't", "can", "not"),
        ("cannot", "can", "not"),
        ("won't", "will", "not"),
        ("shan't", "shall", "not"),
        ("ain't", "is", "not"),
        ("i'm", "i", "am"),
        ("let's", "let", "us"),
        .. Join("he she it that there here what who", "'s", "is"),
        .. Join("you we they", "'re", "are"),
        .. Join("i you we they", "'ve", "have"),
        .. Join("i you he she it we they", "'ll", "will"),
        .. Join("i you he she we they", "'d", "would"),
    ];

    private readonly Dictionary<string, float[]?> _seen = Recipes
        .SelectMany(recipe => new[] { recipe.Word, recipe.First, recipe.Second })
        .Distinct()
        .ToDictionary(word => word, float[]? (_) => null);

    /// <summary>Takes note of a row of the table.</summary>
    public void See(string word, ReadOnlySpan<float> vector)
    {
        if (_seen.TryGetValue(word, out var earlier) && earlier is null)
        {
            _seen[word] = vector.ToArray();
        }
    }

    /// <summary>Gives each contraction that was not seen, but whose two words were, as the sum of those.</summary>
    public IEnumerable<(string Word, float[] Vector)> Missing()
    {
        foreach (var (word, first, second) in Recipes)
        {
            if ((_seen[word], _seen[first], _seen[second]) is (null, { } left, { } right))
            {
                var sum = new float[left.Length];
                TensorPrimitives.Add(left, right, sum);
                yield return (word, sum);
            }
        }
    }

    private static IEnumerable<(string, string, string)> Join(string subjects, string ending, string verb) =>
        subjects.Split(' ').Select(subject => (subject + ending, subject, verb));
}
