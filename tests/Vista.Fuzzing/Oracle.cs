using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Vista.Fuzzing;

/// <summary>What must hold for every input.</summary>
internal static class Oracle
{
    public static void Require(bool holds, [CallerArgumentExpression(nameof(holds))] string rule = "")
    {
        if (!holds)
        {
            throw new InvalidOperationException($"Broken: {rule}");
        }
    }

    public static void Within(string text, params IEnumerable<TextSpan> spans) =>
        Require(spans.All(span => span is { Start: >= 0, Length: >= 0 } && span.Start + span.Length <= text.Length));

    public static void InOrder(string text, IEnumerable<TextSpan> spans)
    {
        Within(text, spans);
        Require(spans.Zip(spans.Skip(1)).All(pair => pair.First.Start + pair.First.Length <= pair.Second.Start), "spans are in order");
    }

    /// <summary>Requires that only whole characters went, that nothing came but the marks of cuts, and that JSON is still JSON.</summary>
    public static void OnlyCut(string original, string kept)
    {
        var (rest, written) = (original.EnumerateRunes(), kept.Replace("[…]", "").EnumerateRunes());
        foreach (var rune in written.Where(rune => !Rune.IsWhiteSpace(rune)))
        {
            do
            {
                Require(rest.MoveNext(), "the kept text is a subsequence");
            }
            while (rest.Current != rune);
        }

        var isStructured = original.AsSpan().TrimStart() is ['{' or '[', ..] && IsJson(Encoding.UTF8.GetBytes(original));
        Require(!isStructured || IsJson(Encoding.UTF8.GetBytes(kept)), "JSON stays valid");
    }

    public static bool IsJson(ReadOnlySpan<byte> text)
    {
        try
        {
            var reader = new Utf8JsonReader(text[(text.StartsWith("\uFEFF"u8) ? 3 : 0)..], new() { MaxDepth = int.MaxValue });
            return reader.Read() && reader.TrySkip() && !reader.Read();
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
