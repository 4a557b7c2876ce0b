using System.Buffers;

namespace Vista.Reading;

/// <summary>Gives a bare number in a field or a cell the readings that its key, or a note above its table, make of it.</summary>
internal static class FieldFigures
{
    private const int MaxKeyWords = 8;

    private static readonly SearchValues<char> Signs = SearchValues.Create("$€£¥₹%");
    private static readonly WordList ScaleNotes = new("scale-notes");

    public static void Add(Prose prose)
    {
        var (note, noted) = (new Measure(1, default), 0);
        var percent = prose.Language.Lexicon.Find("%").Unit;
        for (int i = 0, count = prose.Figures.Count; i < count; i++)
        {
            var figure = prose.Figures[i];
            if (figure.Kind != FigureKind.Amount || figure.IsYear || !prose.Has(figure.First, WordTraits.Value) || figure.First < noted)
            {
                continue;
            }

            for (; noted < figure.First; noted++)
            {
                note = !prose.Has(noted, WordTraits.Key | WordTraits.Value) && ScaleAt(prose, noted) is { } found ? found : note;
            }

            var (scale, unit) = OfKey(prose, figure.First) is { } own && (own.Scale != 1 || own.Unit == percent) ? own
                : OfKey(prose, figure.First) is { } plain ? note with { Unit = plain.Unit } : note;
            if (figure.First == figure.Last && (scale != 1 || (figure.Unit.IsNone && !unit.IsNone)))
            {
                prose.Figures.Add(Scaled(figure, scale, figure.Unit.IsNone ? unit : figure.Unit));
            }

            if (figure is { Unit.IsNone: true, Value: > 0 and < 1 })
            {
                prose.Figures.Add(Scaled(figure, 100, percent));
            }
        }
    }

    private static Figure Scaled(Figure figure, double scale, Unit unit) =>
        figure with { Value = figure.Value * scale, Below = figure.Below * scale, Above = figure.Above * scale, Unit = unit };

    /// <summary>Reads "Sales ($m)", "duration_ms" and "share_pct".</summary>
    private static Measure? OfKey(Prose prose, int value)
    {
        Measure? measure = null;
        for (var key = value - 1; key >= value - MaxKeyWords && prose.Has(key, WordTraits.Key); key--)
        {
            if (ScaleAt(prose, key) is { } scaled)
            {
                return scaled;
            }

            var unit = prose.Has(key, WordTraits.Frequency) ? default : prose.Words[key].Entry.Unit;
            measure ??= (unit.IsNone ? SignIn(prose, key + 1) : unit) is { IsNone: false } found ? new Measure(1, found) : null;
        }

        return measure;
    }

    /// <summary>Reads "in millions of dollars", "$m", "USD bn" and "£000" at the word for the scale.</summary>
    private static Measure? ScaleAt(Prose prose, int word)
    {
        var isThousands = prose.TextOf(word) is "000";
        if ((!isThousands && !prose.Has(word, WordTraits.Scale | WordTraits.Multitude)) || prose.Has(word - 1, WordTraits.Numeral))
        {
            return null;
        }

        var unit = SignIn(prose, word);
        if (unit.IsNone && !prose.Has(word - 1, ScaleNotes) && !prose.Has(word - 1, WordTraits.Unit) && !prose.Has(word, WordTraits.Key)
            && !prose.Before(word).Contains('('))
        {
            return null;
        }

        for (var near = Math.Max(0, word - 2); unit.IsNone && near <= word + 3 && near < prose.Words.Length; near++)
        {
            unit = prose.Words[near].Sentence != prose.Words[word].Sentence || prose.Has(near, WordTraits.Value) ? default
                : prose.Words[near].Entry.Unit is { IsNone: false } named ? named
                : SignIn(prose, near);
        }

        return new Measure(isThousands ? 1000 : prose.Words[word].Lexeme.Value, unit);
    }

    private static Unit SignIn(Prose prose, int before) =>
        prose.Before(before).IndexOfAny(Signs) is >= 0 and var sign
            ? prose.Language.Lexicon.Find(prose.Before(before).Slice(sign, 1)).Unit
            : default;

    private readonly record struct Measure(double Scale, Unit Unit);
}
