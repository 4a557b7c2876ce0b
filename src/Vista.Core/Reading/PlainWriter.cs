namespace Vista.Reading;

/// <summary>Takes one layer of structure off a text, from left to right, and notes what the words that stay were part of.</summary>
internal sealed class PlainWriter(string text, Language language)
{
    /// <summary>Ends a sentence, whatever follows.</summary>
    public const string Stop = "\n\n";

    private readonly List<(TextSpan Span, WordTraits Traits)> _marked = [];
    private readonly List<(TextSpan Span, WordTraits Traits)> _inserted = [];

    public string Text => text;

    public Language Language => language;

    /// <inheritdoc cref="Document.IsAnswer"/>
    public bool IsAnswer { get; init; }

    public Rewrite Rewrite { get; } = new(text);

    /// <summary>Gets the stretches of <see cref="Text"/> that hold letters or digits, and are no words of the prose.</summary>
    public List<TextSpan> Markup { get; } = [];

    /// <summary>Gets or sets whether escapes were decoded, which may have brought more structure to light.</summary>
    public bool HasDecodedText { get; set; }

    /// <summary>Replaces a stretch, and gives its end.</summary>
    public int Replace(int start, int end, string with = "")
    {
        Rewrite.Replace(start, end, with);
        foreach (var character in text.AsSpan(start..Math.Max(start, end)))
        {
            if (char.IsLetterOrDigit(character))
            {
                Markup.Add(TextSpan.Between(start, end));
                break;
            }
        }

        return end;
    }

    /// <summary>Adds a key that the text has elsewhere, as a cell has its header.</summary>
    public void InsertKey(int at, string key)
    {
        _inserted.Add((new TextSpan(Rewrite.Append(at), key.Length), WordTraits.Key));
        Rewrite.Replace(at, at, key);
    }

    /// <summary>Gives traits to the words of a stretch, and gives its end.</summary>
    public int Mark(int start, int end, WordTraits traits)
    {
        _marked.Add((TextSpan.Between(start, end), traits));
        if ((traits & (WordTraits.Key | WordTraits.Aside)) != 0)
        {
            Markup.Add(TextSpan.Between(start, end));
        }

        return end;
    }

    /// <summary>Gives the marked stretches as spans of the rewritten text.</summary>
    public IEnumerable<(TextSpan Span, WordTraits Traits)> Roles() =>
        _marked.Select(role => (Rewrite.Forward(role.Span), role.Traits)).Concat(_inserted);
}
