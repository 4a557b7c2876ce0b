using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Vista.SemanticKernel.Prompts;

/// <summary>Markup with its references decoded, and for each character the stretch of the markup that it came from.</summary>
internal sealed partial record DecodedText(string Text, List<int> Starts, List<int> Ends)
{
    public static DecodedText Of(string markup)
    {
        var text = new StringBuilder(markup.Length);
        List<int> starts = new(markup.Length), ends = new(markup.Length);
        var from = 0;
        foreach (var match in Reference().EnumerateMatches(markup))
        {
            CopyUpTo(match.Index);
            from += match.Length;
            foreach (var character in WebUtility.HtmlDecode(markup.Substring(match.Index, match.Length)))
            {
                Add(character, match.Index, from);
            }
        }

        CopyUpTo(markup.Length);
        return new(text.ToString(), starts, ends);

        void CopyUpTo(int end)
        {
            for (; from < end; from++)
            {
                Add(markup[from], from, from + 1);
            }
        }

        void Add(char character, int start, int end)
        {
            text.Append(character);
            starts.Add(start);
            ends.Add(end);
        }
    }

    [GeneratedRegex("&#?[0-9A-Za-z]{1,10};")]
    private static partial Regex Reference();
}
