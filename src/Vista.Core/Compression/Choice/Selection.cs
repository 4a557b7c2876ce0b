namespace Vista.Compression;

/// <summary>Keeps the best sentences that fit a budget, with the labels and the marks that they bring.</summary>
internal static class Selection
{
    /// <summary>A mark is one token with the white space around it.</summary>
    private const int MarkTokens = 1;

    /// <summary>A sentence with fewer terms, such as "It is free.", may say something new in the same words.</summary>
    private const int FewestDuplicateTerms = 4;

    /// <summary>A near-duplicate has at most one plain word of its own among so many.</summary>
    private const int TermsPerNewTerm = 12;

    /// <summary>Tells for each candidate whether it stays. The best one does, whatever the budget.</summary>
    public static bool[] Keep(Context context, int[] order, int budget)
    {
        var (kept, isOpen) = (new bool[order.Length], new bool[context.Passages.Count]);
        var keptIn = new int[context.Terms.All.Length];
        budget -= MarkTokens * context.Passages.Count(passage => !passage.Adjoins || !passage.IsRemovable);
        foreach (var index in order)
        {
            var candidate = context.Candidates[index];
            var (number, passage) = (context.Pieces[candidate.Piece].Passage, context.PassageOf(index));

            // A sentence leaves a cut on each side that has one, in place of the cut that it was in. A passage's first also parts a longer
            // one.
            var (isCutBefore, isCutAfter) = (index > passage.First && !kept[index - 1], index + 1 < passage.End && !kept[index + 1]);
            var marks = (isCutBefore ? 1 : 0) + (isCutAfter ? 1 : 0) + (isOpen[number] ? -1 : 1);
            var cost = candidate.Tokens + (marks * MarkTokens) + (isOpen[number] ? 0 : passage.LabelTokens);
            if (index == order[0] || (cost <= budget && !IsNearDuplicate(context, index, keptIn)))
            {
                (kept[index], isOpen[number], budget) = (true, true, budget - cost);
                foreach (var term in context.WordsOf(index))
                {
                    keptIn[term] = index + 1;
                }
            }
        }

        return kept;
    }

    /// <summary>
    /// Compares a sentence with the last kept one that has its rarest term, and with no other, which keeps the work linear.
    /// </summary>
    private static bool IsNearDuplicate(Context context, int index, int[] keptIn)
    {
        var words = context.WordsOf(index);
        var terms = context.Terms.All;
        var rarest = -1;
        foreach (var term in words)
        {
            rarest = keptIn[term] > 0 && (rarest < 0 || terms[term].Sentences < terms[rarest].Sentences) ? term : rarest;
        }

        if (rarest < 0 || words.Length < FewestDuplicateTerms)
        {
            return false;
        }

        var other = context.WordsOf(keptIn[rarest] - 1);
        var spare = words.Length / TermsPerNewTerm;
        var balance = Negations(other, terms) - Negations(words, terms);
        foreach (var term in words)
        {
            if (other.IndexOf(term) is >= 0 and var at)
            {
                other = other[(at + 1)..];
            }
            else if (--spare < 0 || term < context.AskedCount || !terms[term].IsCommon || terms[term].IsNumber)
            {
                return false;
            }
        }

        return balance == 0;
    }

    private static int Negations(ReadOnlySpan<int> words, ReadOnlySpan<Term> terms)
    {
        var count = 0;
        foreach (var term in words)
        {
            count += terms[term].IsNegation ? 1 : 0;
        }

        return count;
    }
}
