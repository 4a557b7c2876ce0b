namespace Vista.Compression;

/// <summary>Finds the second hop: a piece that has few of the question's words, but that a sentence with many of them speaks of.</summary>
internal sealed class Bridges
{
    /// <summary>The most pieces that are looked for under one word of their subjects, which keeps the work linear.</summary>
    private const int MostPerTerm = 4;

    private const int Leaders = 4;

    private readonly Context _context;

    /// <summary>
    /// For each term, the best score of a leading sentence that has it, with that sentence's piece, and the best in any other.
    /// </summary>
    private readonly (float Score, int Piece, float Elsewhere)[] _led;

    /// <param name="context">The material.</param>
    /// <param name="matches">Its matches.</param>
    /// <param name="standing">How good each sentence seems so far, from 0 to 1.</param>
    /// <param name="order">The sentences, best first.</param>
    public Bridges(Context context, Matches matches, float[] standing, int[] order)
    {
        _context = context;
        (Into, OutOf) = (new (float, float, float)[context.Pieces.Count], new (float, float)[standing.Length]);
        FindMentions(matches, standing);
        _led = new (float, int, float)[context.Terms.All.Length];
        foreach (var leader in order.Take(Leaders))
        {
            var piece = context.Candidates[leader].Piece;
            foreach (var term in context.WordsOf(leader))
            {
                ref var led = ref _led[term];
                led = led.Score == 0
                    ? (standing[leader], piece, 0)
                    : led with { Elsewhere = Math.Max(led.Elsewhere, led.Piece == piece ? 0 : standing[leader]) };
            }
        }
    }

    /// <summary>
    /// Gets, for each piece, the standing of the best sentence elsewhere that names it; the most of the question that it has together
    /// with a piece which names it or which it names; and the score of the best piece that it names.
    /// </summary>
    public (float Standing, float Together, float Names)[] Into { get; }

    /// <summary>
    /// Gets, for each sentence, the score of the best other piece that it names, and the most of the question that both have.
    /// </summary>
    public (float Score, float Together)[] OutOf { get; }

    /// <summary>Weighs the rare names that the question lacks and that some terms share with a leading sentence of another piece.</summary>
    public float Shared(ReadOnlySpan<int> words, int piece)
    {
        var sum = 0f;
        var terms = _context.Terms.All;
        foreach (var number in words)
        {
            if (_led[number] is { Score: > 0 } led && number >= _context.AskedCount && !terms[number].IsCommon)
            {
                sum += (led.Piece == piece ? led.Elsewhere : led.Score) / Math.Max(1, terms[number].Pieces - 1);
            }
        }

        return sum;
    }

    private void FindMentions(Matches matches, float[] standing)
    {
        var (firstUnder, nextUnder) = IndexSubjects();
        var seenIn = new int[firstUnder.Length];
        for (var i = 0; i < standing.Length; i++)
        {
            var words = _context.WordsOf(i);
            var own = _context.Candidates[i].Piece;
            foreach (var term in words)
            {
                seenIn[term] = i + 1;
            }

            foreach (var term in words)
            {
                var other = firstUnder[term] - 1;
                for (var tried = 0; other >= 0 && tried < MostPerTerm; other = nextUnder[other] - 1, tried++)
                {
                    if (IsNamed(_context.Pieces[other].Subject, _context.Pieces[own].Subject, seenIn, i + 1))
                    {
                        var together = matches.Weight(matches.OfPiece[own].Terms | matches.OfPiece[other].Terms);
                        var score = matches.OfPiece[other].Score;
                        Into[other] =
                            (Math.Max(Into[other].Standing, standing[i]), Math.Max(Into[other].Together, together), Into[other].Names);
                        Into[own] = (Into[own].Standing, Math.Max(Into[own].Together, together), Math.Max(Into[own].Names, score));
                        OutOf[i] = (Math.Max(OutOf[i].Score, score), Math.Max(OutOf[i].Together, together));
                    }
                }
            }
        }
    }

    /// <summary>A sentence names a subject when it has all its words, unless it may only be naming that of its own piece.</summary>
    private static bool IsNamed(int[] subject, int[] own, int[] seenIn, int sentence)
    {
        var isOther = false;
        foreach (var term in subject)
        {
            if (seenIn[term] != sentence)
            {
                return false;
            }

            isOther |= !own.AsSpan().Contains(term);
        }

        return isOther;
    }

    /// <summary>Chains the pieces, numbered from 1, under the rarest term of their subjects.</summary>
    private (int[] First, int[] Next) IndexSubjects()
    {
        var (first, next) = (new int[_context.Terms.All.Length], new int[_context.Pieces.Count]);
        for (var i = next.Length - 1; i >= 0; i--)
        {
            if (_context.Pieces[i].Subject is [_, ..] subject)
            {
                var rarest = subject.MinBy(term => _context.Terms.All[term].Sentences);
                (next[i], first[rarest]) = (first[rarest], i + 1);
            }
        }

        return (first, next);
    }
}
