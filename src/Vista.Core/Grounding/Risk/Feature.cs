namespace Vista.Grounding;

/// <summary>What the risk model knows of a claim. A change here, or to how one is computed, needs the model fitted again.</summary>
internal enum Feature
{
    // Words that the source lacks: NoveltyFeatures.
    ContentWords,
    NewWords,
    NewShare,

    /// <summary>The new words, each counted by how unlike it is to every word of the source.</summary>
    Novelty,

    NoveltyShare,

    /// <summary>The same against the words of the evidence alone.</summary>
    LocalNovelty,

    LocalNoveltyShare,
    MostLocalNovelty,

    /// <summary>
    /// The new words, each counted by its novelty and by the length of its vector, which is long for a word with a topic.
    /// </summary>
    TopicalNovelty,

    MostTopicalNovelty,

    /// <summary>New words whose opposite the source has.</summary>
    NewOpposites,

    /// <summary>New words of which the source has only another of their kind.</summary>
    NewSiblings,

    /// <summary>Words that the evidence lacks, and of which it has the opposite and no synonym.</summary>
    LocalOpposites,

    LongestNewRun,
    NewNouns,
    NewVerbs,
    NewModifiers,

    /// <summary>New words that the built-in vectors lack, and so are rare.</summary>
    NewRareWords,

    /// <summary>The sum of the new words' <see cref="WordRisks"/>.</summary>
    WordRisk,

    MostWordRisk,

    /// <summary>The same by their vectors.</summary>
    MeaningRisk,

    MostMeaningRisk,

    // How the words that the source has are put together: WordingFeatures.
    BestShare,
    EvidenceShare,
    EvidenceSpread,

    /// <summary>The cost of the <see cref="Trail"/>.</summary>
    Splicing,

    SharedPairs,

    /// <summary>The share of its neighbouring words of content that any sentence of the source has together.</summary>
    SharedTogether,

    /// <summary>Words that the source has, but never in a sentence with the words around them here.</summary>
    StrayWords,

    StrayNames,
    StrayFigures,

    /// <summary>Its negations less those of its best evidence.</summary>
    GainedNegations,

    /// <summary>Words that it negates and the source never does, or the reverse.</summary>
    TurnedWords,

    /// <summary>Words such as "all" and "always" that its evidence lacks.</summary>
    GainedAbsolutes,

    /// <summary>Words such as "may" and "likely", less those of its best evidence.</summary>
    GainedHedges,

    /// <summary>Words such as "because" and "therefore" that its evidence lacks.</summary>
    GainedCauses,

    // The claim as an edit of its evidence: EditFeatures. Most are the firmness of the worst such edit, as a Placing has it.

    /// <summary>How firmly its words stand where the evidence has them, on average.</summary>
    Anchoring,

    /// <summary>A word of content in the place of another, times how unlike they are.</summary>
    Swap,

    /// <summary>The same when both are the same part of speech.</summary>
    SwapInKind,

    SwappedOpposite,
    SwappedSibling,
    SwappedName,
    SwappedFigure,
    SwappedPronoun,
    SwappedSmallWord,

    /// <summary>A word that the source has elsewhere, in the place of another.</summary>
    MovedWord,

    MovedFigure,
    InsertedWord,
    InsertedNegation,
    LostNegation,

    /// <summary>A word that is negated in only one of the two.</summary>
    TurnedInPlace,

    /// <summary>Words such as "only" and "unclear" that its evidence lacks.</summary>
    GainedDoubts,

    /// <summary>Pairs of capitalized words that never follow each other in the source.</summary>
    SplicedNames,

    /// <summary>Words such as "she" that the source never has.</summary>
    NewPronouns,

    /// <summary>Whether the answer opens with such a word, which then stands for nobody.</summary>
    OpensWithPronoun,

    // What the checks found: FindingFeatures.
    Figures,
    NewNumbers,
    NewDates,
    FigureRivalry,
    MisplacedFigure,
    NewNames,
    NameRivalry,

    /// <summary>New names that are common words too, such as "Governor".</summary>
    NewTitles,

    Opposite,
    Negation,
    MadeUpWords,
    Flag,
    NullFlag,
    Role,

    /// <summary>How many other times of day the source has than the claim, when the claim has one.</summary>
    OtherTimes,

    // Where the claim stands: SettingFeatures.
    Claims,
    Place,
    IsListed,
    CitesSource,
    AnswersQuestion,
    SourceWords,
    SourceIsData,
    SourceIsDialogue,
    AnswerNovelty,
    NeighbourNovelty,
}
