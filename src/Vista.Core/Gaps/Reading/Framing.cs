using System.Text.RegularExpressions;

namespace Vista.Gaps;

/// <summary>Marks what a model writes around its claims: greetings, headings, labels, list numbers and sign-offs.</summary>
internal static partial class Framing
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
        | RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline;

    [GeneratedRegex("""
        \G[ \t>]{0,12}(
            \#{1,6}[ \t][^\n]*
          | (\d{1,2}[.)][ ])? (\*\*|__) [^\n*.!?]{1,80} (\*\*|__) :? [ \t\r]*$
          | [^\s:.]{1,30} ([ ][^\s:.]{1,30}){0,5} : [ \t\r*]*$
          | (?-i: \p{Lu}[^\s.]* ([ ](\p{Lu}[^\s.]*|of|in|on|to|for|and|the|at|[&–—-])){1,9} ) [ \t]*\r?\n
          | \|[^\n]{1,300}\n [ |:]{1,4}--
          | \(?(\d{1,2}(\.\d{1,2})?|[a-z]|[ivx]{1,4})[.)](?=\s) | \*\*\d{1,2}[.)]
          | ((best|kind|warm|many)[ ])?(regards|wishes|cheers|sincerely|thanks|best|yours),[^.]{0,60}\z
          | (executive|brief|short|quick)[ ](summary|overview)
        )
        """, Options)]
    private static partial Regex Heading { get; }

    [GeneratedRegex("""
        \G[ \t>*+•-]{0,12} (\d{1,2}[.)][ ])? [*_]{0,2} [^\s:.*]{1,30} ([ ][^\s:.*]{1,30}){0,4}
        ([*_]{0,2}:[*_]{0,2}[ ] | \*\*[ ][-–—][ ])
        """, Options)]
    private static partial Regex Label { get; }

    [GeneratedRegex("""
        \G(
            ( (sure(\sthing)?|certainly|of\scourse|absolutely|okay|ok|alright|got\sit|no\sproblem|great(\squestion)?|understood)[,!.]
            | (hi|hello|hey|dear|good\s(morning|afternoon|evening))(,?\s\w+)?[,!.] | you['’]re\swelcome
            | thanks?(\syou)?(!|\sfor\s(shar|send|provid|ask)[^\n.!:]{0,100}) )
          | ((based\son|after\sreading|as\srequested)[^\n.:,]{0,60},\s)?
            (here(['’]s|\sis|\sare|\syou\sgo)|below\s(is|are)|the\sfollowing\s(is|are)|this\sis\sa\s(\w+\s)?summary)\b [^\n:.!]{0,200}
          | (i(['’]d|['’]m|['’]ll|['’]ve|\sam|\swould|\scan|\shave)\s(be\s)?)? (happy\sto|glad\sto|summari[sz]ed?\b) [^\n:.!]{0,200}
          | (in|to)\s(summary|short|brief|conclusion|a\snutshell|sum\sup|summari[sz]e|essence)\b | bottom\sline | long\sstory\sshort
          | ( as\san\sai | let\sme\s(summari[sz]e|recap|condense|break) | that['’]s\sthe\sgist
            | (note:\s)?this\ssummary\s(is\sbased|was\sgenerated|omits|leaves) ) \b [^\n:.!]{0,200}
          | i(['’]ve|\shave|\scan|\scould)\s(also\s)?(read|reviewed|condensed|kept|provide|expand|shorten|translate|adjust)\b
            (?=[^\n.!]{0,100}\b(text|article|document|summary|version|it|this)\b) [^\n:.!]{0,200}
          | (have\sa\s\w+\s(day|week|weekend|evening)|enjoy\s(the\srest|your)[^\n.!]{0,40}|happy\s\w+|good\sluck)(?=[.!]\W*\z)
          | (please\s|just\s|i\s)? (let\s(me|us)\sknow|feel\sfree|hope\s(this|that|it|you)|do(n['’]t|\snot)\shesitate
            |reach\sout\s(if|with)) [^\n.!?]{0,200}
          | (would\syou\slike|do\syou\s(want|need)|is\sthere\sanything|anything\selse|want\sme|shall\si|need\s(any|more))\b
            [^\n.!?]{0,200}\?
          | (if|should)\syou(['’]d)?\s(need|want|have|like|would|require)\b [^\n.!?]{0,120}
            (\bi\b|let\sme|\bask|feel\sfree) [^\n.!?]{0,120}
          | (?<=\[)\d{1,2}(?=\]) | (?<=\()\d+\s(sentences?|bullets?)(?=\)) | word\scount:?\s\d+ | \d+\swords(?=\))
        )
        """, Options)]
    private static partial Regex Courtesy { get; }

    public static void Mark(Passage summary)
    {
        var words = summary.Words;
        if (summary.Text.AsSpan().TrimStart().StartsWith("<think"))
        {
            // An answer that ran out of tokens is all thinking.
            var close = summary.Text.IndexOf("</think", StringComparison.Ordinal);
            Mark(words, close < 0 ? summary.Text.Length : close + "</think".Length, WordTraits.Framing);
        }

        for (var i = 0; i < words.Length; i++)
        {
            if (i > 0 && words[i].Clause == words[i - 1].Clause)
            {
                continue;
            }

            var gap = summary.Before(i);
            if (i == 0 || gap.Contains('\n'))
            {
                var line = words[i].Span.Start - gap.Length + gap.LastIndexOf('\n') + 1;
                Mark(words[i..], EndOf(Heading, summary.Text, line), WordTraits.Framing);
                Mark(words[i..], EndOf(Label, summary.Text, line), WordTraits.Label);
            }

            if (!words[i].Is(WordTraits.Framing))
            {
                Mark(words[i..], EndOf(Courtesy, summary.Text, words[i].Span.Start), WordTraits.Framing);
            }
        }
    }

    private static int EndOf(Regex pattern, string text, int start)
    {
        var matches = pattern.EnumerateMatches(text, start);
        return matches.MoveNext() ? start + matches.Current.Length : start;
    }

    private static void Mark(Span<Word> words, int end, WordTraits trait)
    {
        for (var i = 0; i < words.Length && words[i].Span.Start < end; i++)
        {
            words[i].Traits |= trait;
        }
    }
}
