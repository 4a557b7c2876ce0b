namespace Vista.Languages;

/// <summary>The part of speech that the <see cref="Thesaurus"/> most often has a word as.</summary>
internal enum PartOfSpeech : byte
{
    Unknown,
    Noun,
    Verb,
    Adjective,
    Adverb,
}
