namespace Vista.Grounding;

/// <summary>Finds a "from A to B" that the source has only the other way round.</summary>
internal static class DirectionCheck
{
    /// <summary>The most words between "from" and "to".</summary>
    private const int Reach = 7;

    private static readonly WordList Origin = new("marks-origin");
    private static readonly WordList Goal = new("marks-goal");

    public static List<Finding> Run(Comparison comparison)
    {
        List<Finding> findings = [];
        var answer = comparison.Answer;
        for (var i = 0; i < answer.Words.Length; i++)
        {
            if (answer.Has(i, Origin) && MoveAt(answer, i) is { } move && Find(comparison, move.From, move.To) is null
                && Find(comparison, move.To, move.From) is { } turned)
            {
                var reason = answer.Has(move.From.Start.Value, WordTraits.Figure) ? UnsupportedReason.Number : UnsupportedReason.Opposite;
                findings.Add(new Finding(reason, move.First, move.Last, comparison.Source.SpanOf(turned.First, turned.Last))
                {
                    Check = Check.Direction,
                    Strength = (float)(2 * Neighbours.SameNeighbour),
                });
            }
        }

        return findings;
    }

    /// <summary>Finds a move of the source that starts with some words of the answer, and ends with others.</summary>
    private static Move? Find(Comparison comparison, Range from, Range to)
    {
        var (answer, source) = (comparison.Answer, comparison.Source);
        if (Distinctive(answer, from, to) is not { } origin || Distinctive(answer, to, from) is not { } goal)
        {
            return null;
        }

        foreach (var place in comparison.Places.Few(origin))
        {
            for (var mark = place - 1; mark >= place - Reach && mark >= 0; mark--)
            {
                if (source.Has(mark, Origin) && MoveAt(source, mark) is { } move && place < move.From.End.Value
                    && comparison.Places.HasWithin(goal, move.To.Start.Value, move.To.End.Value))
                {
                    return move;
                }
            }
        }

        return null;
    }

    /// <summary>Gives the first concept of one end that the other lacks: the 3 of "from March 3 to March 9".</summary>
    private static int? Distinctive(Prose text, Range end, Range other)
    {
        foreach (ref readonly var word in text.Words[end])
        {
            var isShared = false;
            foreach (ref readonly var rival in text.Words[other])
            {
                isShared |= rival.Concept == word.Concept;
            }

            if (word.IsTerm && !isShared)
            {
                return word.Concept;
            }
        }

        return null;
    }

    /// <summary>Reads "from A to B" or "to B from A", at its "from".</summary>
    private static Move? MoveAt(Prose text, int origin)
    {
        var (start, end) = (text.ClauseStart(origin), text.ClauseEnd(origin));
        for (var goal = origin + 2; goal < Math.Min(end - 1, origin + Reach); goal++)
        {
            if (text.Has(goal, Goal) && Math.Min(end, goal + 1 + Math.Max(2, goal - origin - 1)) is var last)
            {
                return new Move(origin, last - 1, (origin + 1)..goal, (goal + 1)..last);
            }
        }

        for (var goal = origin - 2; goal >= Math.Max(start, origin - Reach) && origin + 1 < end; goal--)
        {
            if (text.Has(goal, Goal) && text.Has(goal + 1, WordTraits.Figure | WordTraits.Capitalized)
                && Math.Min(end, (2 * origin) - goal) is var last)
            {
                return new Move(goal, last - 1, (origin + 1)..last, (goal + 1)..origin);
            }
        }

        return null;
    }

    /// <summary>The first and the last word of a move, and the words of its two ends.</summary>
    private readonly record struct Move(int First, int Last, Range From, Range To);
}
