using System.Numerics;
using static Vista.Compression.Portable;

namespace Vista.Compression;

/// <summary>Works out each <see cref="Feature"/> of the candidates of a context.</summary>
internal sealed class SentenceFeatures
{
    public static readonly string[] Names = Enum.GetNames<Feature>();

    /// <summary>Places and ranks beyond this are all alike, so that a long prompt looks like those that the model was fitted on.</summary>
    private const int Far = 20;

    /// <summary>A sentence of this many terms counts half as dense as one that has only its match.</summary>
    private const float TypicalTerms = 12;

    private readonly Context _context;
    private readonly Matches _matches;
    private readonly Bridges _bridges;
    private readonly Wanted _wants;
    private readonly float[] _standing;
    private readonly float[] _sharedNames;
    private readonly int[] _order;
    private readonly int[] _pieceOrder;
    private readonly float _best, _bestPiece, _nearest, _typicalPiece, _ranked, _topic, _titleTopic, _distinction;
    private readonly int _phrases;

    public SentenceFeatures(Context context, Matches matches)
    {
        (_context, _matches, _wants) = (context, matches, context.Question.Wants);
        var pieceScores = Array.ConvertAll(matches.OfPiece, piece => piece.Score);
        (_best, _nearest, _bestPiece) =
            (matches.OfPiece.Max(piece => piece.Best), matches.OfPiece.Max(piece => piece.Near), pieceScores.Max());
        (_topic, _titleTopic) = (matches.OfPiece.Max(piece => piece.Topic), matches.OfPiece.Max(piece => piece.TitleTopic));
        _distinction = matches.OfPiece.Max(piece => matches.Distinction(piece.Terms));
        _phrases = matches.OfPiece.Max(piece => BitOperations.PopCount(piece.Phrases));
        _standing = new float[context.Candidates.Count];
        for (var i = 0; i < _standing.Length; i++)
        {
            _standing[i] = (LeadOf(i) + Share(pieceScores[context.Candidates[i].Piece], _bestPiece)) / 2;
        }

        (_order, _pieceOrder) = (Ordering.BestFirst(_standing), Ordering.BestFirst(pieceScores));
        _bridges = new Bridges(context, matches, _standing, _order);
        _sharedNames = [.. context.Candidates.Select((candidate, i) => _bridges.Shared(context.WordsOf(i), candidate.Piece))];
        _typicalPiece = matches.OfPiece.Average(piece => matches.Weight(piece.Terms));

        // A retriever's order shows in that the first half matches better than the second.
        var half = pieceScores.Length / 2;
        _ranked = Share(pieceScores[..half].Sum() - pieceScores[^half..].Sum(), half * _bestPiece);
    }

    /// <summary>Writes a candidate's features. Call it for each in order with the same row, which keeps those of the piece.</summary>
    public void Write(int index, Span<float> features)
    {
        var row = new Row(features);
        var candidate = _context.Candidates[index];
        var piece = _context.Pieces[candidate.Piece];
        if (index == piece.First)
        {
            WritePiece(candidate.Piece, row);
        }

        var (own, whole) = (_matches.OfSentence[index], _matches.OfPiece[candidate.Piece]);
        var words = _context.WordsOf(index);
        row[Feature.Match] = _matches.Weight(own.Terms);
        row[Feature.MatchWithTitle] = _matches.Weight(own.Terms | whole.Title);
        row[Feature.MatchBesideTitle] = _matches.Weight(own.Terms & ~whole.Title);
        row[Feature.Rarity] = _matches.Rarity(own.Terms);
        row[Feature.Pairs] = _matches.Weight(own.Pairs);
        row[Feature.Phrases] = Share(BitOperations.PopCount(candidate.Phrases), _phrases + 1);
        row[Feature.Density] = LeadOf(index) * TypicalTerms / (TypicalTerms + words.Length);
        row[Feature.Lead] = LeadOf(index);
        row[Feature.Standing] = _standing[index];
        row[Feature.Rank] = RankOf(index, _order);
        row[Feature.NearLead] = Share(own.Near, _nearest);
        row[Feature.NearInOtherWords] = own.NearInOtherWords;
        row[Feature.Topic] = own.Topic - _topic;

        row[Feature.Names] = Share(_bridges.OutOf[index].Score, _bestPiece);
        row[Feature.Together] = _bridges.OutOf[index].Together;
        row[Feature.SharedNames] = _sharedNames[index];
        row[Feature.BestSentenceLacks] = _matches.Weight(own.Terms & ~_matches.OfSentence[_order[0]].Terms);
        row[Feature.BestPieceLacks] = _matches.Weight(own.Terms & ~_matches.OfPiece[_pieceOrder[0]].Terms);

        var antecedent = candidate.RefersBack && index > piece.First ? _matches.OfSentence[index - 1].Terms : 0;
        row[Feature.LeadInPiece] = Share(own.Score, whole.Best);
        row[Feature.FirstSaid] = _matches.Weight(own.FirstSaid);
        row[Feature.OnlySaid] = _matches.Weight(own.Terms & ~whole.Repeated & ~whole.Title);
        row[Feature.LeadBefore] = index > piece.First ? LeadOf(index - 1) : -1;
        row[Feature.LeadAfter] = index + 1 < piece.End ? LeadOf(index + 1) : -1;
        row[Feature.RefersBack] = candidate.RefersBack ? 1 : 0;
        row[Feature.MatchWithAntecedent] = _matches.Weight(own.Terms | whole.Title | antecedent);

        row[Feature.PlaceInPiece] = Math.Min(index - piece.First, Far);
        row[Feature.Length] = candidate.Tokens;
        row[Feature.Echo] = EchoOf(words);
        WriteAnswerKind(words, piece, row);
    }

    private static int RankOf(int index, int[] order) =>
        order.AsSpan(0, Math.Min(order.Length, Far)).IndexOf(index) is >= 0 and var rank ? rank : Far;

    private float LeadOf(int candidate) => Share(_matches.OfSentence[candidate].Score, _best);

    /// <summary>A name or a number that the question lacks and that many pieces have may be their common answer.</summary>
    private float EchoOf(ReadOnlySpan<int> words)
    {
        var most = 0;
        var terms = _context.Terms.All;
        foreach (var number in words)
        {
            most = number >= _context.AskedCount && !terms[number].IsCommon ? Math.Max(most, terms[number].Pieces - 1) : most;
        }

        return Share(most, _context.Pieces.Count);
    }

    private void WritePiece(int index, Row row)
    {
        var (piece, whole, into) = (_context.Pieces[index], _matches.OfPiece[index], _bridges.Into[index]);
        row[Feature.PieceMatch] = _matches.Weight(whole.Terms);
        row[Feature.PiecePairs] = _matches.Weight(whole.Pairs);
        row[Feature.PieceLead] = Share(whole.Score, _bestPiece);
        row[Feature.PieceRank] = RankOf(index, _pieceOrder);
        row[Feature.PieceBestLead] = Share(whole.Best, _best);
        row[Feature.PieceNearLead] = Share(whole.Near, _nearest);
        row[Feature.PieceRepeats] = _matches.Weight(whole.Repeated);
        row[Feature.PieceDistinction] = Share(_matches.Distinction(whole.Terms), _distinction);
        row[Feature.PiecePhrases] = Share(BitOperations.PopCount(whole.Phrases), _phrases + 1);
        row[Feature.PieceTopic] = whole.Topic - _topic;
        row[Feature.TitleQuoted] = piece.TitleQuoted;
        row[Feature.TitleNear] = whole.TitleNear;
        row[Feature.TitleTopic] = whole.TitleTopic - _titleTopic;
        row[Feature.TitleEcho] = EchoOf(piece.Title);
        row[Feature.TitleMatch] = _matches.Weight(whole.Title);
        row[Feature.SubjectAsked] = whole.SubjectAsked;

        row[Feature.NamedBy] = into.Standing;
        row[Feature.PieceNames] = Share(into.Names, _bestPiece);
        row[Feature.PieceTogether] = into.Together;
        row[Feature.PieceSharedNames] = _sharedNames[piece.First..piece.End].Max();
        row[Feature.SubjectShared] = Share(_bridges.Shared(piece.Subject, index), piece.Subject.Length);
        row[Feature.PieceAddsToBest] = _matches.Weight(whole.Terms & ~_matches.OfPiece[_pieceOrder[0]].Terms);

        row[Feature.PieceLength] = Math.Min(piece.End - piece.First, Far);
        row[Feature.PiecePlace] = Math.Min(index, Far);
        row[Feature.TrustedPlace] = _typicalPiece / (1 + index);
        (row[Feature.TypicalPieceMatch], row[Feature.Ranked], row[Feature.Wants]) = (_typicalPiece, _ranked, (int)_wants);
    }

    /// <summary>An answer is something that neither the question nor the title says.</summary>
    private void WriteAnswerKind(ReadOnlySpan<int> words, Piece piece, Row row)
    {
        var (names, numbers, dates, ofSubject) = (0, 0, 0, 0);
        var terms = _context.Terms.All;
        foreach (var number in words)
        {
            ref readonly var term = ref terms[number];
            if (term.IsCommon && !term.IsNumber)
            {
                continue;
            }

            if (piece.Subject.AsSpan().Contains(number))
            {
                ofSubject++;
            }
            else if (number >= _context.AskedCount)
            {
                (term.IsDate ? ref dates : ref term.IsNumber ? ref numbers : ref names)++;
            }
        }

        row[Feature.HasWanted] = _wants switch { Wanted.Date => dates, Wanted.Number => numbers, Wanted.Name => names / 2f, _ => 0.75f };
        (row[Feature.NewNames], row[Feature.NewNumbers]) = (names, numbers + dates);
        row[Feature.HasSubject] = Share(ofSubject, piece.Subject.Length);
    }

    private readonly ref struct Row(Span<float> values)
    {
        private readonly Span<float> _values = values;

        public ref float this[Feature feature] => ref _values[(int)feature];
    }
}
