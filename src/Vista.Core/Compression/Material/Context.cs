using System.Runtime.InteropServices;

namespace Vista.Compression;

/// <summary>The sentences that compete for one budget, and the question that they compete for.</summary>
internal sealed class Context
{
    /// <summary>As many terms of a question count as a mask has bits.</summary>
    public const int MostAsked = 32;

    private const int CharactersPerWord = 8, CharactersPerTerm = 25, MostReserved = 1 << 16;

    /// <param name="question">What is asked.</param>
    /// <param name="length">About how many characters the material has.</param>
    public Context(Question question, int length)
    {
        Question = question;
        Terms = new Terms(question.Language, Math.Min(length / CharactersPerTerm, MostReserved));
        Words = new(length / CharactersPerWord);
        Phrases = new Phrases(question.Language, question.Keywords);
        Terms.Read(question.Keywords, Asked);
        AskedCount = Math.Min(Terms.All.Length, MostAsked);
    }

    public Question Question { get; }

    public Terms Terms { get; }

    public Phrases Phrases { get; }

    /// <summary>Gets the terms of the question, in its order.</summary>
    public List<int> Asked { get; } = [];

    /// <summary>Gets the number below which a term is one of the question's.</summary>
    public int AskedCount { get; }

    /// <summary>Gets the terms of all candidates, one after another.</summary>
    public List<int> Words { get; }

    public List<Candidate> Candidates { get; } = [];

    public List<Cuttable> Passages { get; } = [];

    public List<Piece> Pieces { get; } = [];

    /// <summary>Gets or sets how many characters were passed over because they are in another language.</summary>
    public int ForeignLength { get; set; }

    /// <summary>Gets the tokens that would go if everything were cut.</summary>
    public int CuttableTokens => Candidates.Sum(candidate => candidate.Tokens) + Passages.Sum(passage => passage.LabelTokens);

    public Cuttable PassageOf(int candidate) => Passages[Pieces[Candidates[candidate].Piece].Passage];

    public ReadOnlySpan<int> WordsOf(int candidate) => CollectionsMarshal.AsSpan(Words)[Candidates[candidate].Words];

    /// <summary>Gives a bit for each term of the question that is among some terms.</summary>
    public uint AskedIn(ReadOnlySpan<int> terms)
    {
        var mask = 0u;
        foreach (var term in terms)
        {
            mask |= term < AskedCount ? 1u << term : 0;
        }

        return mask;
    }

    /// <summary>Adds a piece whose candidates have been added, and counts its terms.</summary>
    public void Add(Piece piece)
    {
        Pieces.Add(piece);
        var terms = Terms.All;
        for (var i = piece.First; i < piece.End; i++)
        {
            Candidates[i] = Candidates[i] with { Piece = Pieces.Count - 1 };
            foreach (var number in WordsOf(i))
            {
                ref var term = ref terms[number];
                term.Sentences += term.LastSentence == i + 1 ? 0 : 1;
                term.Pieces += term.LastPiece == Pieces.Count ? 0 : 1;
                (term.LastSentence, term.LastPiece) = (i + 1, Pieces.Count);
            }
        }
    }
}
