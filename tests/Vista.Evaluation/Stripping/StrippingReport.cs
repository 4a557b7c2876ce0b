using System.Numerics.Tensors;
using Vista.Distiller.Sources;
using Vista.Languages;
using Vista.Stripping;
using Vista.Text;

namespace Vista.Evaluation.Stripping;

/// <summary>Prints what each level saves on real prompts, and how close to the original MiniLM finds the result.</summary>
internal static class StrippingReport
{
    private const int SampleSize = 300;

    private static readonly (string Name, Func<string, string> Strip)[] Methods =
    [
        ("`safe`", text => VistaAnalyzer.Default.Strip(text, StripLevel.Safe).Text),
        ("`balanced`", text => VistaAnalyzer.Default.Strip(text, StripLevel.Balanced).Text),
        ("`aggressive`", text => VistaAnalyzer.Default.Strip(text, StripLevel.Aggressive).Text),
        ("Plain stopword list", WithoutStopwords),
    ];

    public static void Print(DataFolder data)
    {
        var sets = data.ReadSets<Prompt>("prompts/english")
            .Select(set => (set.Name, Texts: set.Rows.Select(row => row.Text).ToArray()))
            .ToList();
        string[] all = [.. sets.SelectMany(set => set.Texts)];

        MarkdownTable.Start(["Tokens saved", "Prompts", .. Methods[..^1].Select(method => method.Name)]);
        foreach (var (name, texts) in sets.Append(("All", all)))
        {
            MarkdownTable.Row([name, $"{texts.Length:N0}", .. Methods[..^1].Select(method => Percent(TokensSaved(texts, method.Strip)))]);
        }

        PrintSimilarity(all);
    }

    private static void PrintSimilarity(string[] all)
    {
        using var encoder = new MiniLm();

        // Prompts that the encoder would cut short are left out: the stripped one would show it more of the text.
        var whole = Array.FindAll(all, text => encoder.Tokenize(text).Length < MiniLm.MaxPieces);
        var size = Math.Min(SampleSize, whole.Length);
        string[] sample = [.. Enumerable.Range(0, size).Select(i => whole[(int)((long)i * whole.Length / size)])];
        var originals = Array.ConvertAll(sample, encoder.Encode);

        MarkdownTable.Start("Method", "Words removed", "Mean similarity", "5th percentile");
        foreach (var (name, strip) in Methods)
        {
            double[] similarities = [.. sample.Select((text, i) => Cosine(originals[i], encoder.Encode(strip(text)))).Order()];
            var removed = all.Average(text => 1 - (Tokenizer.Split(strip(text)).Length / Math.Max(Tokenizer.Split(text).Length, 1.0)));
            MarkdownTable.Row(name, Percent(removed), Statistics.MeanWithError(similarities), $"{similarities[size / 20]:0.000}");
        }
    }

    private static double TokensSaved(string[] texts, Func<string, string> strip) =>
        1 - ((double)texts.Sum(text => O200k.Count(strip(text))) / texts.Sum(text => O200k.Count(text)));

    private static string WithoutStopwords(string text) => text.Without(
    [
        .. from word in Tokenizer.Split(text)
           where Language.English.IsStopword(text.Slice(word))
           select text.At(word.End) == ' ' ? word with { Length = word.Length + 1 } : word,
    ]);

    private static double Cosine(float[] first, float[] second) => TensorPrimitives.CosineSimilarity(first, second);

    private static string Percent(double share) => $"{100 * share:0.0}%";

    private sealed record Prompt(string Text);
}
