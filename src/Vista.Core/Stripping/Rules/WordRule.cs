namespace Vista.Stripping;

/// <summary>Tells whether a listed word is needed where it stands.</summary>
internal delegate bool WordTest(in WordInContext at);

/// <summary>A reason to keep a listed word.</summary>
/// <param name="Name">The name that results give.</param>
/// <param name="Kinds">The kinds of word that the rule is asked about.</param>
/// <param name="Keeps">The test.</param>
internal sealed record WordRule(string Name, WordKind Kinds, WordTest Keeps);
