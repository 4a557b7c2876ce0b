using System.Runtime.InteropServices;
using Vista.Text;

namespace Vista.Gaps;

/// <summary>Turns the tokenizer's words into those of a passage: compounds come apart, and phrases and "U.S." come together.</summary>
internal readonly struct WordReader(string text, Vocabulary vocabulary, List<Word> words)
{
    private const int Block = 128;

    public void Read()
    {
        var spans = Tokenizer.Split(text);
        words.EnsureCapacity(spans.Length);
        Span<Term> terms = new Term[Block];
        for (var (i, first, end) = (0, 0, 0); i < spans.Length; i++)
        {
            if (i >= end)
            {
                (first, end) = (i, Math.Min(spans.Length, i + Block));
                Term.OfEach(text, spans.AsSpan(first..end), terms);
            }

            var (span, term) = (spans[i], terms[i - first]);
            while (spans[i].Length == 1 && i + 1 < spans.Length && spans[i + 1] == new TextSpan(span.End + 1, 1) && text[span.End] == '.')
            {
                span = span with { Length = spans[++i].End - span.Start };
            }

            Add(span, span == spans[i] ? term : Term.Of(text.Slice(span)));
        }
    }

    private void Add(TextSpan span, Term term)
    {
        if (term.Traits == WordTraits.Compound)
        {
            AddParts(span);
        }
        else if (CollectionsMarshal.AsSpan(words) is not [.., { Entry.Phrases: { } phrases }] || !TryJoin(phrases, span))
        {
            var concept = vocabulary.Intern(term.Concept, term.Sense, span);
            words.Add(new Word { Span = span, Entry = term.Entry, Traits = term.Traits, Concept = concept });
        }
    }

    private void AddParts(TextSpan compound)
    {
        for (var start = compound.Start; start < compound.End;)
        {
            var length = Spelling.FirstPartLength(text.AsSpan(start..compound.End));
            if (length > 0)
            {
                Add(new TextSpan(start, length), Term.Of(text.AsSpan(start, length)));
            }

            start += Math.Max(length, 1);
        }
    }

    private bool TryJoin(Dictionary<ulong, Entry> phrases, TextSpan second)
    {
        var first = words[^1];
        if (!phrases.TryGetValue(WordKey.Of(WordKey.Fold(text.Slice(second), stackalloc char[WordKey.MaxLength])), out var phrase)
            || text.AsSpan(first.Span.End..second.Start) is not (" " or "-"))
        {
            return false;
        }

        var (span, key) = (first.Span with { Length = second.End - first.Span.Start }, WordKey.OfStem(phrase.Lemma));
        var traits = phrase.Traits | (first.Traits & WordTraits.Capitalized);
        words[^1] = new Word { Span = span, Entry = phrase, Traits = traits, Concept = vocabulary.Intern(key, Senses.Of(key), span) };
        return true;
    }
}
