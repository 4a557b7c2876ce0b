namespace Vista.Gaps;

/// <summary>Words that a summary may bring in freely, and that nobody misses when it leaves them out.</summary>
internal static class TalkWords
{
    public const string All = """
        summary summaries overview recap article text document passage author authors writer speaker piece email thread transcript
        conversation discussion point points key main takeaway takeaways tl tldr
        say says said saying tell tells told telling stated states stating note notes noted noting mention mentions mentioned mentioning
        report reports reported reporting reportedly describe describes described describing discuss discusses discussed discussing
        explain explains explained explaining outline outlines outlined outlining highlight highlights highlighted highlighting
        emphasize emphasizes emphasized emphasizing emphasise emphasises emphasised announce announces announced announcing
        cite cites cited citing according indicate indicates indicated indicating suggest suggests suggested suggesting
        show shows showed shown showing reveal reveals revealed conclude concludes concluded detail details detailed
        include includes included including involve involves involved involving regarding concerning related following
        result results resulted resulting prompting causing caused cause leading led reflecting driven thanks attributed
        overall notably currently recently previously finally ultimately mainly mostly largely primarily generally specifically
        significant significantly particularly especially respectively successfully approximately actually simply
        make makes made making get gets got getting take takes took taken taking go goes going went gone come comes came coming
        thing things way ways lot lots kind sort mr mrs ms dr ok okay yes yeah hi hello please thank um uh
        eta faq fyi asap tbd yoy qoq id
        """;
}
