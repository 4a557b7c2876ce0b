namespace Vista.Gaps;

/// <summary>
/// Words of like and of opposite meaning, which vectors cannot tell apart.
/// A sense is a number: words that share it are alike, its negative is their opposite, and 0 is none.
/// </summary>
internal static class Senses
{
    /// <summary>Opposites that say the same once the parties change places.</summary>
    private const string Converses = """
        buy purchase acquire acquisition takeover | sell sale divest; lend | borrow; import | export; win victory earn | lose;
        before | after;
        """;

    private const string Groups = Converses + """
        buyer | seller; lender | borrower; winner | loser; plaintiff | defendant; landlord | tenant; employer | employee;
        rise increase grow growth climb jump surge soar raise boost gain expand expansion hike double triple higher highest high
        up add create lift rally
        | fall decrease decline drop shrink plunge slump dip slide tumble reduce reduction cut slash halve lower lowest low
        down plummet remove delete eliminate;
        more | less fewer; above exceed beat surpass | below miss; maximum | minimum; majority | minority;
        improve improvement better best | worsen worse worst deteriorate; good excellent | bad poor; positive | negative;
        strong stronger strongest strengthen | weak weaker weakest weaken; large larger largest big bigger biggest | small smaller smallest;
        long longer longest lengthen extend | short shorter shortest shorten;
        fast faster fastest quick quicker accelerate | slow slower slowest;
        early earlier | late later; cheap cheaper cheapest | expensive costly; easy easier | difficult harder;
        old older oldest | young younger youngest;
        hot hotter heat warm warmer | cold colder cool cooler; wet wetter | dry drier; heavy heavier | light lighter; wide widen | narrow;
        profit profitable surplus | loss deficit; credit | debit; deposit | withdrawal;
        open reopen | close shut closure; start begin commence launch resume continue
        | stop end finish halt cease discontinue suspend pause;
        approve approval accept adopt ratify endorse uphold upheld grant | reject rejection deny refuse veto overturn dismiss;
        allow permit authorize | ban forbid prohibit block; support favor | oppose; agree | disagree; admit | dispute;
        succeed success successful pass | fail failure unsuccessful; hire recruit | layoff sack fire; join | leave quit resign;
        enable activate | disable deactivate; upgrade | downgrade; tighten | loosen ease relax;
        guilty convict conviction | innocent acquit acquittal;
        alive survive | dead die death kill; benign | malignant; mild minor | severe major serious; acute | chronic; present | absent;
        safe | dangerous unsafe; true | false; required mandatory compulsory | optional voluntary;
        temporary temporarily | permanent permanently;
        public | private; internal | external; domestic | foreign; north northern | south southern; east eastern | west western;
        male | female; arrive arrival | depart departure; upload | download; encrypt | decrypt; manual manually | automatic automatically;
        praise welcome applaud | criticize condemn denounce; love | hate;
        happy pleased satisfied | unhappy angry dissatisfied; optimistic | pessimistic;
        bright | dim dark; quiet | loud noisy; clean | dirty; full | empty; rich wealthy | poorer; thick | thin; deep | shallow;
        soft | hard;
        healthy | sick ill; calm | violent; simple | complex; common frequent | rare; modern newer | outdated; advantage benefit | drawback;
        next | last previous;
        ahead | behind; inside indoor | outside outdoor; online | offline; urban | rural; overestimate | underestimate; promote | demote;
        attack | defend; reward | punish penalize; inflation | deflation; bullish | bearish; asset | liability; creditor | debtor;
        most | least; include | exclude; spend | save; build | destroy demolish; remember | forget; harmful | harmless;
        friendly polite | rude; appreciate | depreciate; primary | secondary; summer | winter; spring | autumn; morning | evening;
        yesterday | tomorrow; father | mother; son | daughter; brother | sister; husband | wife;
        help assist | harm;
        offer provide give supply; fix repair resolve solve patch; delay postpone defer reschedule; cancel scrap abandon;
        move transfer relocate shift;
        company firm business; job position role; worker staff workforce; customer client; doctor physician; price cost;
        bug defect error fault;
        problem issue; ask request; expect forecast predict anticipate; review examine assess inspect; need require;
        choose pick select;
        """;

    private static readonly Dictionary<ulong, int> ByStem = Build();

    /// <summary>Gets a number above every sense.</summary>
    public static int Limit { get; } = Groups.AsSpan().Count(';') + 1;

    public static bool IsConverse(int sense) => sense != 0 && Math.Abs(sense) <= Converses.AsSpan().Count(';');

    public static int Of(ulong stem) => ByStem.TryGetValue(stem, out var sense) ? sense : 0;

    private static Dictionary<ulong, int> Build()
    {
        var senses = new Dictionary<ulong, int>(512);
        foreach (var (index, group) in Lexicon.Groups(Groups).Index())
        {
            var sense = index + 1;
            foreach (var word in Lexicon.Words(group))
            {
                if (word == "|")
                {
                    sense = -sense;
                }
                else
                {
                    senses.TryAdd(WordKey.OfStem(word), sense);
                }
            }
        }

        return senses;
    }
}
