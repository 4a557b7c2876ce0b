using System.Net;

namespace Vista.Text;

/// <summary>Decodes HTML entities, which prompt templates and fetched pages are full of.</summary>
internal static class HtmlEntities
{
    private const int Longest = 10;

    /// <summary>Decodes the entity at an ampersand, if there is one, and gives where to read on.</summary>
    public static int DecodeAt(Rewrite rewrite, int start)
    {
        var rest = rewrite.Original.AsSpan(start, Math.Min(Longest, rewrite.Original.Length - start));
        if (rest.IndexOf(';') is > 2 and var last && rest[..(last + 1)].ToString() is var entity
            && WebUtility.HtmlDecode(entity) is { Length: <= 2 } decoded)
        {
            rewrite.Replace(start, start + entity.Length, decoded == "\u00a0" ? " " : decoded);
            return start + entity.Length;
        }

        return start + 1;
    }

    public static Rewrite Decode(string text)
    {
        var rewrite = new Rewrite(text);
        for (var at = text.Find('&', 0); at < text.Length;)
        {
            at = text.Find('&', DecodeAt(rewrite, at));
        }

        return rewrite;
    }
}
