using System.Text.RegularExpressions;

namespace Vista.Gaps;

/// <summary>The ways of asking for a summary in English. Each pattern is run on one sentence of bounded length.</summary>
internal static partial class Wordings
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace;

    /// <summary>What may come before the verb of an order: "Read this and", "Could you please", "Your task is to".</summary>
    private const string Opening = """
        ^[\W\d]{0,8} (\w{1,20}>)?
        ( ( read|given|based|using|take|review|look|go|analy[sz]e|consider|fetch|search|find|get|open|check|download
          | my|do\sme|for|from|in|as|with|without|according|hi|hey|hello|ok|okay|thanks|great|good|so|sorry
          | please|here|below|i|this|that|you\swill\s(receive|be\sgiven)
          | when\s(given|you\s(receive|get)|the\suser\s(sends|pastes|provides|gives)) )
          \b[^\n]{0,160}? (,|\band|\bthen|\bso|\s[-–—]|\b(text|passage|article|above|below))\s )?
        ( ( please|pls|plz|must|kindly|now|just|also|then|and|first|next|finally|briefly|quickly|concisely|simply|always|only
          | help(\sme|\sus)?(\sto)? | let['’]?s | try\sto | (can|could|would|will)\s(you|u)(\smind)?
          | (i|we)(['’]d|\swould)?\s(want|need|like)\syou\sto | you\s(will|should|must|are\sto|need\sto)
          | (be\sable|would\sit\sbe\spossible)\sto | i\s(was\swondering|wonder)\sif\syou\s(can|could)
          | (is\sit\spossible\sto|how\swould\syou)(?=\s\w+\s(this|that|it|the\s(above|following))\b)
          | your\s(\w+\s)?(task|job|goal|role)\sis(\sto)? ) ,?\s ){0,4}
        """;

    private const string Noun = """
        (summary|summaries|summari[sz]ation|tl;?\s?dr|recap|overview|synopsis|gist|rundown|digest|abstract|takeaways?|highlights
        |pr[eé]cis|(key|main|most\simportant)\s(points?|ideas?|facts|findings|arguments|message)|(short|cliffs?\s?notes)\sversion
        |(bottom\sline|essence)(?=\s(of|on)\s(this|that|it|the\s(above|following))\b))
        """;

    private const string Verb = """
        ( summ?[ae]ri[sz](e|ing) | recap(?!:) | condense | distill? | abridge | catch\sme\sup
        | tl;?\s?dr(?=\s(this|that|it|the)\b) | brief\sme
        | (sum\sup|sum\s(it|th\w+)(\s\w+){0,3}?\sup)(?![^\n]{0,30}\b(numbers|values|digits|integers|column|totals?|amounts)\b)
        | boil\s(\w+\s){0,4}?down ) (?![\w(_-]|\s(is|was|does|doesn|button|function|method|feature|command)\b)
        """;

    private const string NounRequest = $$"""
        ( give|write|provide|create|make|produce|generate|draft|prepare|compose|return|output|list|extract|identify|pull\sout|share|send
        | outline|highlight|need | (break|reduce|synthesi[sz]e)\s(\w+\s){1,3}?(in)?to
        | do | tell\sme | (respond|reply|answer)\swith | what(['’]s|\sis|\sare|\swere|\swas)
        | (i|we)(['’]d|\swould|\sjust)?\s(want|need|like|love|appreciate)
        | (can|could|may)\s(i|we)\s(please\s)?(get|have) | (turn|put)\s(\w+\s){1,3}?into )
        \s((?!(of|for|to|that|which|with|in|on|from|about|and|how|why|no)\s)[\w'’,+-]{1,20}\s){0,6}? {{Noun}}
        (?= \s*([^\w\s(_-]|$) | \s[-(]
          | \s+(of|for|from|in|on|about|that|with|please|based|to|and|using|under|no|here|below|above|as|\w+ing)\b )
        """;

    /// <summary>Asks for a summary without a word for it. The text must be pointed at, and the match ends before the pointer.</summary>
    private const string Paraphrase = $$"""
        ( (shorten|reduce|describe)
          (?=\s{{Text}}\s(in|to|into)\s(an?|one|two|three|a\sfew|\d+)\s(\w+\s)?(sentence|bullet|line|word))
        | what(['’]s|\sis|\sdoes) (?=\s{{Text}}\s(about\W*$|say,?\sin\s(short|brief))) )
        """;

    private const string Text = @"(this|the\s(above|following))(\s(text|article|passage|document|e-?mail|thread|paper|report))?";

    /// <summary>Gets the pattern of an order or a question, up to the word for summarizing.</summary>
    [GeneratedRegex($$"""
        {{Opening}} ({{Verb}} | {{NounRequest}} | {{Paraphrase}})
        | ^(?=[^\n]*\b(this|that|it|above|following)\b) [^\n]{0,60}\b(what|explain|put|tell|describe|give)\b[^\n]{0,100} in\sa\snutshell
        | ^in\sa\snutshell,?\s(what|explain|tell|describe)
        """, Options)]
    public static partial Regex Request { get; }

    /// <summary>Gets the pattern of a system prompt that makes summarizing the model's whole job.</summary>
    [GeneratedRegex("""
        ^\W{0,8}( you\s(summari[sz]e|condense|(write|produce|create)\s(\w+,?\s){0,3}summaries)
        | (you\sare|you['’]re|act\sas)\s([\w-]+,?\s){0,7}?
          (summari[sz](er|ation)|summary\s(writer|bot|assistant|generator)|(that|who|which)\s(\w+ly\s)?summari[sz]es
          |(at|in|with)\ssummari[sz]ing) )
        """, Options)]
    public static partial Regex Role { get; }

    /// <summary>Gets the pattern of a request without a verb, such as "tl;dr?". It counts only at either end of a message.</summary>
    [GeneratedRegex($$"""
        ^\W{0,8} ((a|an|the|just|quick|short|brief|please|executive|\w+-\w+)\s){0,3} ({{Noun}}|in\sa\snutshell|in\sshort(?=\?))
        (?= (,?\s(please|pls))? [\s*]*[?:] | ,?\s(please|pls)\b | (?<=dr)\W*$ | \s(of|for|from)\s(this|that|the\s(above|following))\b )
        """, Options)]
    public static partial Regex Shorthand { get; }

    /// <summary>Gets the pattern of what tells a shorthand request from a document's own heading.</summary>
    [GeneratedRegex(@"\b(please|pls|this|following)\b|-(sentence|line|paragraph|word)\b", Options)]
    public static partial Regex Asking { get; }

    /// <summary>Gets the pattern of words that point at a text instead of naming a subject.</summary>
    [GeneratedRegex("""
        \b(above|below|following|attached|pasted|provided|so\sfar)\b
        | \b(summari[sz]e|recap|condense|distill?|sum(\sup)?|boil|shorten|reduce|describe|dr|of|from|in|for|is|does|put|turn|read)
          \s(all\s(of\s)?)? (this|that|it|these|those|them|everything)\b
        | \b(the|my|our|your|each|every|any|this)\s([\w'’-]+\s){0,2}?
          (text|article|doc|document|passage|paragraph|e-?mail|thread|transcript|notes|report|conversation|chat|discussion|message|answer
          |response|reply|results?|output|page|file|content|input|meeting|call|ticket|paper|post|review|contract|story|log)s?\b(?!\s(of|on
            |about)\s)
        | \bwhat\s(you|we|i)\b
        """, Options)]
    public static partial Regex Pointer { get; }

    /// <summary>Gets the pattern of what follows the verb when nothing is named: "Summarize in one line."</summary>
    [GeneratedRegex(@"^\W*($|(in|into|to|as|with|for\s(me|us|an?)|please|pls|briefly|concisely|using|under|no|and|here|that)\b)", Options)]
    public static partial Regex NoSubject { get; }

    /// <summary>Gets the pattern of a pointer that runs into the text itself: "summarize this Halden will close…".</summary>
    [GeneratedRegex(@"^\s(this|the\sfollowing)(\stext|\sarticle)?(\s[-–—]\s|,?\s(?=(?-i:\p{Lu}\p{Ll})(\S*\s){8}))", Options)]
    public static partial Regex RunOn { get; }

    /// <summary>Gets the pattern of a request to summarize the conversation itself.</summary>
    [GeneratedRegex("""
        \b(conversation|chat|discussion|dialogue|session|so\sfar|everything
          |we(['’]ve|\shave)?\s(discussed|talked|said|covered|decided|agreed))\b
        """, Options)]
    public static partial Regex Conversation { get; }

    /// <summary>Gets the pattern of a request to summarize what the model wrote.</summary>
    [GeneratedRegex(@"\b(your\s(\w+\s)?(answer|response|reply|explanation|message)|you\s(just\s)?(said|wrote))\b", Options)]
    public static partial Regex OwnAnswer { get; }

    /// <summary>Gets the pattern of a request about something that is not among the texts of the prompt.</summary>
    [GeneratedRegex(@"://|\b(attached|attachment|uploaded|image|picture|screenshot|pdf|video|recording|link)\b", Options)]
    public static partial Regex Attachment { get; }

    /// <summary>Gets the pattern that gives a short text away as more of the instruction.</summary>
    [GeneratedRegex("""
        \b((your|the)\s(\w+\s)?(summary|response|answer|output|reply|request)|first,?\srepeat|make\ssure|give\sme)\b
        """, Options)]
    public static partial Regex AboutTheAnswer { get; }

    /// <summary>Gets the pattern of what introduces a document in a system prompt.</summary>
    [GeneratedRegex(@"\b(context|documents?|article|text|transcript|notes|content)(:\s|>)", Options)]
    public static partial Regex DocumentLabel { get; }

    /// <summary>Gets the pattern of a sentence that says how to write the summary, or that only introduces the text.</summary>
    [GeneratedRegex("""
        ^</(task|instructions?|request|prompt)>$ | ^[^\w`<]{0,8}(
            (please\s)?(keep|use|make|be|do\snot|don['’]t|include|limit|avoid|write|respond|reply|answer|return|ensure|highlight|give
              |mention|aim|put|no|only|max|at\s(most|least)|it\s(should|must)|(the|your)\s(entire\s)?(summary|answer|response|output))\b
            .*\b(words?|sentences?|bullets?|points|paragraphs?|summary|tone|concise|brief|short|simple|format|markdown|json|language
              |english|response|answer|jargon|details?|opinions?|information|facts|lines|characters)\b
          | (please\s)?focus\son\b | you\sare\san?\s.*\b(assistant|expert|editor|analyst|writer)\b
          | (thanks|thank\syou|hi|hello|hey|please)(\s\w+){0,2}\W*$
          | (here(['’]s|\sis|\sare)|below\sis|read\sth\w+)\b.{0,80}[:.]\W*$
          | (\w+\s)?summary:$
          | (text|article|document|source|input|content|context|transcript|summary|output|answer|response|tl;?dr|instructions?|task)\W*$ )
        """, Options)]
    public static partial Regex Direction { get; }
}
