using System.Buffers;

namespace Vista.Stripping;

/// <summary>Protects quotations in double marks, guillemets and the corner brackets of East Asia.</summary>
internal static class Quotations
{
    public const string RuleName = "quotation";

    private static readonly SearchValues<char> Openers = SearchValues.Create("\"“”„‟«»‹›「『《〈〝＂");

    public static void Mark(string text, SpanMarker marker)
    {
        var lineEnd = 0;
        for (var i = text.Find(Openers, 0); i < text.Length; i = text.Find(Openers, i + 1))
        {
            var (start, isInches) = (i, char.IsDigit(text.At(i - 1)) && text[i] is '"' or '”');
            if (isInches)
            {
                continue;
            }

            i = FindEnd(text, start, ClosersOf(text[start]));
            marker.Cover(start, i, RuleName);
            if (CanOpenAfter(text.At(i - 1)))
            {
                // A closing mark after a space may really open the next quotation.
                lineEnd = lineEnd > i ? lineEnd : text.Find('\n', i);
                marker.Cover(i, lineEnd, RuleName);
            }
        }
    }

    public static bool CanOpenAfter(char before) => char.IsWhiteSpace(before) || before is '(' or '[' or '{' or '=';

    /// <summary>Finds the mark that closes the one at <paramref name="start"/>, past any quotations within.</summary>
    public static int FindEnd(string text, int start, string closers)
    {
        var depth = 1;
        for (var i = start + 1; i < text.Length; i++)
        {
            var (mark, before) = (text[i], text[i - 1]);
            if ((mark != text[start] && !closers.Contains(mark)) || before == '\\')
            {
                continue;
            }

            var beforeWord = char.IsLetterOrDigit(text.At(i + 1));
            var isApostrophe = beforeWord && mark is '\'' or '’';
            if (!closers.Contains(mark) || (beforeWord && (CanOpenAfter(before) || before == ':')))
            {
                // Speech that runs over several paragraphs opens each of them and closes only the last.
                depth += before == '\n' && text.At(i - 2) is '\n' or '\r' ? 0 : 1;
            }
            else if (!isApostrophe && --depth == 0)
            {
                return i;
            }
        }

        return text.Length;
    }

    private static string ClosersOf(char opener) => opener switch
    {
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
        _ => "\"”“",
    };
}
