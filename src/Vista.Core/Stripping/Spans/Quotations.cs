using System.Buffers;

namespace Vista.Stripping;

/// <summary>Protects quotations, in the marks of any language.</summary>
internal static class Quotations
{
    private const string RuleName = "quotation";

    private static readonly SearchValues<char> Openers = SearchValues.Create("\"'“”„‟‘’‚«»‹›「『《〈〝＂");
    private static readonly string[] Elisions = ["em ", "til ", "tis ", "twas ", "cause ", "n ", "n'", "s "];

    public static void Mark(string text, SpanMarker marker)
    {
        int singleStart = -1, singleLimit = 0, lineEnd = 0;
        for (var i = text.Find(Openers, 0); i < text.Length; i = text.Find(Openers, i + 1))
        {
            var start = i;
            if (Opens(text, i))
            {
                i = FindEnd(text, start);
                marker.Cover(start, i, RuleName);
                if (IsSingle(text[start]))
                {
                    singleStart = start;
                    singleLimit = singleLimit > i ? singleLimit : text.ParagraphEnd(i);
                }
                else if (i < text.Length && IsOpeningSide(text.At(i - 1)))
                {
                    // A closing mark after a space may really open the next quotation.
                    lineEnd = lineEnd > i ? lineEnd : text.Find('\n', i);
                    marker.Cover(i, lineEnd, RuleName);
                }
            }
            else if (i < singleLimit && IsSingle(text[i]) && !char.IsLetterOrDigit(text.At(i + 1)))
            {
                // What seemed to close the last quotation was an apostrophe, as in 'the dogs' bowl is empty'.
                marker.Cover(singleStart, i, RuleName);
            }
        }
    }

    private static bool IsSingle(char mark) => mark is '\'' or '‘' or '’' or '‚';

    private static bool IsOpeningSide(char before) => char.IsWhiteSpace(before) || before is '(' or '[' or '{';

    private static bool Opens(string text, int index)
    {
        var before = text.At(index - 1);
        if (!IsSingle(text[index]))
        {
            var isInches = char.IsDigit(before) && text[index] is '"' or '”';
            return !isInches;
        }

        var rest = text.AsSpan(index + 1);
        foreach (var elision in Elisions)
        {
            if (rest.StartsWith(elision, StringComparison.Ordinal))
            {
                return false;
            }
        }

        var isDecade = rest is [>= '0' and <= '9', '0', 's', ..];
        return !isDecade && (IsOpeningSide(before) || before is ':' or '=' or '*' or '—' or '-' || (before == ',' && char.IsLetter(text.At(index + 1))));
    }

    private static int FindEnd(string text, int start)
    {
        var opener = text[start];
        var closers = opener switch
        {
            '\'' or '‘' or '’' => "'’",
            '‚' => "‘’'",
            '«' => "»",
            '»' => "«»",
            '‹' => "›",
            '›' => "‹›",
            '「' => "」",
            '『' => "』",
            '《' => "》",
            '〈' => "〉",
            '〝' => "〞〟",
            '＂' => "＂",
            '„' => "“”\"",
            _ => "\"”“",
        };

        var depth = 1;
        for (var i = start + 1; i < text.Length; i++)
        {
            var c = text[i];
            if ((c != opener && !closers.Contains(c)) || text[i - 1] == '\\')
            {
                continue;
            }

            var beforeWord = char.IsLetterOrDigit(text.At(i + 1));
            if (!closers.Contains(c) || (beforeWord && IsOpeningSide(text[i - 1])))
            {
                // Speech that runs over several paragraphs opens each of them and closes only the last.
                depth += text[i - 1] == '\n' && text.At(i - 2) is '\n' or '\r' ? 0 : 1;
            }
            else if (!(beforeWord && IsSingle(c)) && --depth == 0)
            {
                return i;
            }
        }

        return text.Length;
    }
}
