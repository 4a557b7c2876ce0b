using System.Text.RegularExpressions;

namespace Vista.Languages;

/// <summary>A language's regular expression for one <see cref="Phrasing"/>. Run it on a text of bounded length. Thread-safe.</summary>
/// <param name="ways">An expression for each way to say it.</param>
internal sealed class Pattern(string[] ways)
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>
    /// Compiling takes as long as thousands of matches, so it waits until a pattern is in steady use, and no call waits for it.
    /// </summary>
    private const int UsesBeforeCompiling = 500;

    /// <summary>The JIT compiler does not optimize the code of a much longer expression, so a long pattern is compiled in parts.</summary>
    private const int LongestPart = 1200;

    /// <summary>Many patterns come into use at once. They take turns, off the thread pool, so that calls keep their threads.</summary>
    private static readonly Lock Compiling = new();

    private Regex[] _parts = [new(string.Join('|', ways), Options)];
    private int _uses;

    public bool IsMatch(ReadOnlySpan<char> text) => Find(text) is not null;

    /// <summary>Finds the first match. Of two ways that match at one place, the earlier wins.</summary>
    public TextSpan? Find(ReadOnlySpan<char> text)
    {
        if (_uses <= UsesBeforeCompiling && Interlocked.Increment(ref _uses) == UsesBeforeCompiling)
        {
            _ = Task.Factory.StartNew(Compile, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }

        TextSpan? first = null;
        foreach (var part in _parts)
        {
            var matches = part.EnumerateMatches(text);
            if (matches.MoveNext() && !(first?.Start <= matches.Current.Index))
            {
                first = new TextSpan(matches.Current.Index, matches.Current.Length);
            }
        }

        return first;
    }

    /// <summary>Compiles it now.</summary>
    public void Compile()
    {
        List<string> parts = [];
        foreach (var way in ways)
        {
            if (parts is [.., var last] && last.Length + way.Length < LongestPart)
            {
                parts[^1] = $"{last}|{way}";
            }
            else
            {
                parts.Add(way);
            }
        }

        lock (Compiling)
        {
            Regex[] compiled = [.. parts.Select(part => new Regex(part, Options | RegexOptions.Compiled))];

            // The first match runs the JIT compiler.
            Array.ForEach(compiled, static part => part.IsMatch("a first match"));
            _parts = compiled;
        }
    }
}
