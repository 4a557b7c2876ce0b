namespace Vista.Gaps;

/// <summary>Words that negate what follows, or leave it in doubt.</summary>
internal static class NegationWords
{
    /// <summary>Every word that ends in "n't" is one of these too.</summary>
    public const string Particles = """
        not no never none nor neither cannot without nobody nothing nowhere non no_longer no_one yet_to
        dont doesnt didnt cant wont isnt arent wasnt werent hasnt havent couldnt
        """;

    public const string Verbs = """
        fail_to fails_to failed_to failing_to failure_to decline_to declines_to declined_to declining_to unable unwilling
        deny denies denied denying refuse refuses refused refusing lack lacks lacked lacking
        rule_out rules_out ruled_out ruling_out negative_for free_of absence_of decided_against
        """;

    public const string Doubts = """
        if unless until whether except hardly barely scarcely rarely seldom little few unlikely impossible doubt doubts doubted unclear
        unknown uncertain instead rather_than against zero free absent missing negative nil false wrong only too fail fails failed failing
        failure failures refusal denial decline declines declined reject rejects rejected rejecting rejection turned_down dismiss
        dismisses dismissed oppose opposes opposed opposing dispute disputes disputed withhold withheld withdrew withdrawn avoid avoids
        avoided avoiding prevent prevents prevented preventing stop stops stopped stopping ban bans banned barred block blocks blocked
        blocking prohibit prohibits prohibited forbid forbids forbidden exclude excludes excluded excluding drop drops dropped dropping
        remove removes removed removing discontinue discontinued cease ceased halt halted suspend suspended cancel cancels cancelled
        canceled postpone postpones postponed delay delays delayed deferred pending awaiting waiting waived miss misses missed lost lose
        loses struggle struggles struggled struggling trouble difficulty broken short_of locked_out unchanged unaffected unharmed unhurt
        unavailable unsupported unresolved unpaid unsuccessful ineligible disabled deprecated pull_out pulls_out pulled_out fix fixes
        fixed resolved solved clear_of cleared spared escaped exempt optional propose proposes proposed proposal request requests
        requested asked asks urged urges demanded demands considering considered hope hopes hoped wanted tried attempted feared shortage
        shortages insufficient limited skip skips skipped vote_against votes_against voted_against struck_down
        """;

    public const string Giving = "offer offers offered offering provide provides provided providing give gives gave giving grant receive";

    public const string Transparent = """
        evidence sign signs indication indications history plan plans planning intention intend intends able expect expects expected
        appear appears seem seems believe believes think thinks known further longer immediately fully always
        """;
}
