namespace Vista.Compression;

/// <summary>
/// What the model is told of a sentence. A match is a share of the question's weight; a lead is a share of the best in the prompt.
/// </summary>
internal enum Feature
{
    // The sentence and the question.
    Match,
    MatchWithTitle,
    MatchBesideTitle,
    Rarity,
    Pairs,
    Phrases,
    Density,
    Lead,
    Standing,
    Rank,

    // The same by the vectors.
    NearLead,
    NearInOtherWords,
    Topic,

    // Its piece and the question.
    PieceMatch,
    PiecePairs,
    PieceLead,
    PieceRank,
    PieceBestLead,
    PieceNearLead,
    PieceRepeats,
    PieceDistinction,
    PiecePhrases,
    PieceTopic,
    TitleQuoted,
    TitleNear,
    TitleTopic,
    TitleMatch,
    SubjectAsked,

    // The second hop.
    NamedBy,
    PieceNames,
    PieceTogether,
    Names,
    Together,
    SharedNames,
    PieceSharedNames,
    SubjectShared,
    BestSentenceLacks,
    BestPieceLacks,
    PieceAddsToBest,

    // The sentences around it.
    LeadInPiece,
    FirstSaid,
    OnlySaid,
    LeadBefore,
    LeadAfter,
    RefersBack,
    MatchWithAntecedent,

    // The kind of answer.
    Wants,
    HasWanted,
    NewNames,
    NewNumbers,
    HasSubject,
    Echo,
    TitleEcho,

    // Where it stands.
    PlaceInPiece,
    PieceLength,
    PiecePlace,
    TrustedPlace,
    Length,
    TypicalPieceMatch,
    Ranked,
}
