namespace Vista.Languages;

/// <summary>Names a pattern of the data files: the ways in which a language says one thing.</summary>
internal sealed class Phrasing(string name)
{
    public string Name { get; } =
        LanguageData.English.Has(name) ? name : throw new ArgumentException($"There is no section [{name}].", nameof(name));
}
