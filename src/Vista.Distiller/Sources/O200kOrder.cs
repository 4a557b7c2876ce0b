using Microsoft.ML.Tokenizers;

namespace Vista.Distiller.Sources;

/// <summary>The whole words of the o200k vocabulary. Its ids were given in order of frequency, so an id is a rank.</summary>
internal sealed class O200kOrder
{
    private const int Size = 199_998;

    private readonly Dictionary<string, int> _lowercase = [];
    private readonly Dictionary<string, int> _capitalized = [];

    public O200kOrder()
    {
        var tokenizer = TiktokenTokenizer.CreateForEncoding("o200k_base");
        for (var id = 0; id < Size; id++)
        {
            if (tokenizer.Decode([id]) is [' ', _, ..] token && token[1..] is var word && word.All(char.IsAsciiLetter))
            {
                (char.IsAsciiLetterUpper(word[0]) ? _capitalized : _lowercase).TryAdd(word.ToLowerInvariant(), id);
            }
        }
    }

    /// <summary>Every word, in lower case and in alphabetical order. Most are not English.</summary>
    public IEnumerable<string> Words => _lowercase.Keys.Union(_capitalized.Keys).Order(StringComparer.Ordinal);

    /// <summary>A word's rank in lower case over its rank with a capital: highest for names, lowest for words that no title has.</summary>
    public double Capitalization(string word) =>
        (double)_lowercase.GetValueOrDefault(word, Size) / _capitalized.GetValueOrDefault(word, Size);
}
