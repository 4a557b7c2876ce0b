namespace Vista.Grounding;

/// <summary>Finds a name that the source has, in a place where the source has another: who does what to whom.</summary>
internal sealed class RoleCheck(Comparison comparison, EvidenceFinder evidence)
{
    /// <summary>The share of the rest of a clause that a sentence of the source must have, to speak of the same thing.</summary>
    private const float LeastShare = 0.5f;

    /// <summary>How much closer the other name must be than any place of the claim's own.</summary>
    private const double MinLead = 0.7;

    /// <summary>The most words of a speaker's turn that are read back, in search of who speaks.</summary>
    private const int LongestTurn = 200;

    private static readonly WordList Speaker = new("first-person");
    private static readonly WordList Agent = new("marks-agent");

    private readonly Prose _answer = comparison.Answer;
    private readonly Prose _source = comparison.Source;

    public static List<Finding> Run(Comparison comparison, EvidenceFinder evidence)
    {
        var (check, findings) = (new RoleCheck(comparison, evidence), new List<Finding>());
        for (int first = 0, last; first < comparison.Answer.Words.Length; first = last + 1)
        {
            last = check.EndOfName(comparison.Answer, first);
            findings.AddRange(check.IsName(comparison.Answer, first) && check.Judge(first, last) is { } finding ? [finding] : []);
        }

        return findings;
    }

    /// <summary>
    /// A name is a word that the source never writes without a capital, and that no dictionary has if it only opens sentences.
    /// </summary>
    private bool IsName(Prose text, int word) =>
        text.Has(word, WordTraits.Capitalized) && text.Words[word] is { IsContent: true } name
            && !name.Is(WordTraits.Figure | WordTraits.Heading | WordTraits.Flag)
        && comparison.SourceHas(name.Concept) && comparison.Concepts[name.Concept] is { IsLowerCase: false } concept
        && (!concept.IsCommon || name.Is(WordTraits.Proper) || name.Lexeme.Links.IsEmpty
            || text.Has(word + 1, WordTraits.Auxiliary | WordTraits.Talk));

    private int EndOfName(Prose text, int first)
    {
        var last = first;
        while (IsName(text, last) && IsName(text, last + 1) && text.Before(last + 1) is " " or "-")
        {
            last++;
        }

        return last;
    }

    private Finding? Judge(int first, int last)
    {
        // In "the Leeds office", the name only describes.
        if (first > 0 && _answer.Words[first - 1].Lexeme.Is(WordKind.Article) && last + 1 < _answer.Words.Length
            && _answer.Before(last + 1) is " " && _answer.Words[last + 1].IsContent
            && _answer.Words[last + 1].Lexeme.PartOfSpeech != PartOfSpeech.Verb)
        {
            return null;
        }

        // A label's name belongs to the clause after it.
        var (start, end) = (_answer.ClauseStart(first), _answer.ClauseEnd(last));
        var isLabel = _answer.Has(last, WordTraits.Label) && end == last + 1 && end < _answer.Sentences[_answer.Words[last].Sentence].End;
        end = isLabel ? _answer.ClauseEnd(end) : end;
        if (evidence.Best(_answer.Words[start..end], without: (first - start)..(last + 1 - start)) is not { Share: >= LeastShare } backing)
        {
            return null;
        }

        var here = new Neighbours(comparison, _answer, first, last, isLabel);
        var (own, rival, rivalry) = (OwnAffinity(here, first, last), default(TextSpan), 0.0);
        var sentence = _source.Sentences[backing.Sentence];
        for (int place = sentence.First, placeEnd; place < sentence.End; place = placeEnd + 1)
        {
            placeEnd = EndOfName(_source, place);
            var named = IsName(_source, place) && !_source.Has(place, WordTraits.Label) ? place
                : _source.Has(place, Speaker) ? SpeakerAt(place)
                : null;
            if (named is not { } name)
            {
                continue;
            }

            var there = new Neighbours(comparison, _source, place, placeEnd);
            var (nameEnd, affinity) = (EndOfName(_source, name), here.SameSideAffinity(there));
            if (IsSamePerson(first, last, name, nameEnd))
            {
                own = Math.Max(own, IsPassive(_source, place) != IsPassive(_answer, first) ? here.Affinity(there) : affinity);
            }
            else if (affinity > rivalry && !IsBeside(first, last, name)
                && CouldBeMistaken(first, name, place, here.IsSubject && there.IsSubject)
                && IsPassive(_source, place) == IsPassive(_answer, first))
            {
                (rival, rivalry) = (_source.SpanOf(name, nameEnd), affinity);
            }
        }

        return rivalry >= Neighbours.SameNeighbour && rivalry >= own + MinLead
            ? new Finding(UnsupportedReason.Name, first, last, rival) { Check = Check.Role, Strength = (float)(rivalry - own) }
            : null;
    }

    /// <summary>
    /// Two subjects can be mistaken for each other. So can two other names, if each text has only its own, or both have both the other way
    /// round. Otherwise the answer only says more, or less, than the source's sentence.
    /// </summary>
    private bool CouldBeMistaken(int claimed, int name, int place, bool areSubjects)
    {
        var otherInAnswer = IndexIn(_answer, claimed, _source.Words[name].Concept);
        var ownInSource = IndexIn(_source, place, _answer.Words[claimed].Concept);
        return areSubjects || (otherInAnswer is { } other && ownInSource is { } own ? other < claimed != place < own : otherInAnswer is null
            && ownInSource is null);
    }

    private static int? IndexIn(Prose text, int wordOfSentence, int concept)
    {
        var (first, end) = text.Sentences[text.Words[wordOfSentence].Sentence];
        return Enumerable.Range(first, end - first).Where(word => text.Words[word].Concept == concept).Select(word => (int?)word)
            .FirstOrDefault();
    }

    private double OwnAffinity(in Neighbours here, int first, int last)
    {
        var own = 0.0;
        for (var word = first; word <= last; word++)
        {
            foreach (var place in comparison.Places.Few(_answer.Words[word].Concept))
            {
                var start = place;
                while (IsName(_source, start - 1) && _source.Before(start) is " " or "-")
                {
                    start--;
                }

                own = Math.Max(own, here.SameSideAffinity(
                    new Neighbours(comparison, _source, start, EndOfName(_source, place), _source.Has(place, WordTraits.Label))));
            }
        }

        return own;
    }

    /// <summary>Gives the first word of the name that opens a speaker's turn, or null.</summary>
    private int? SpeakerAt(int word)
    {
        for (var i = word - 1; i >= Math.Max(0, word - LongestTurn); i--)
        {
            if (_source.Has(i, WordTraits.Label) && !_source.Has(i, WordTraits.Aside))
            {
                return _source.Has(i, WordTraits.Capitalized)
                    ? _source.Has(i - 1, WordTraits.Label) && IsName(_source, i - 1) ? i - 1 : i
                    : null;
            }
        }

        return null;
    }

    /// <summary>"Solheim" is "Ingrid", where the source has "Ingrid Solheim".</summary>
    private bool IsSamePerson(int first, int last, int name, int nameEnd)
    {
        for (var word = name; word <= nameEnd; word++)
        {
            foreach (var place in comparison.Places.Few(_source.Words[word].Concept))
            {
                foreach (ref readonly var claimed in _answer.Words[first..(last + 1)])
                {
                    if (_source.Words[place].Concept == claimed.Concept
                        || (place > 0 && _source.Words[place - 1].Concept == claimed.Concept && _source.Before(place) is " ")
                        || (place + 1 < _source.Words.Length && _source.Words[place + 1].Concept == claimed.Concept
                            && _source.Before(place + 1) is " "))
                    {
                        return true;
                    }
                }
            }
        }

        return false;
    }

    /// <summary>Tells whether the answer lists a name of the source with its own, as in "Ann and Bob".</summary>
    private bool IsBeside(int first, int last, int name)
    {
        foreach (var step in (ReadOnlySpan<int>)[-1, 1])
        {
            for (var i = (step < 0 ? first : last) + step;
                _answer.Has(i, WordTraits.Capitalized | WordTraits.StartsClause | WordTraits.Grammar)
                && !_answer.Has(i, WordTraits.Auxiliary) && _answer.Words[i].Sentence == _answer.Words[first].Sentence;
                i += step)
            {
                if (_answer.Words[i].Concept == _source.Words[name].Concept)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool IsPassive(Prose text, int word)
    {
        for (var i = text.ClauseStart(word); i < text.ClauseEnd(word); i++)
        {
            if (text.Has(i, Agent) && text.Has(i + 1, WordTraits.Capitalized) && !text.Has(i + 1, WordTraits.Figure))
            {
                return true;
            }
        }

        return false;
    }
}
