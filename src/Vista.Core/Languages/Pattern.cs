using System.Text.RegularExpressions;

namespace Vista.Languages;

/// <summary>A language's regular expression for one <see cref="Phrasing"/>. Run it on a text of bounded length. Thread-safe.</summary>
internal sealed class Pattern(string expression)
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>
    /// Compiling takes as long as thousands of matches, so it waits until a pattern is in steady use, and no call waits for it.
    /// </summary>
    private const int UsesBeforeCompiling = 500;

    /// <summary>Many patterns come into use at once. They take turns, off the thread pool, so that calls keep their threads.</summary>
    private static readonly Lock Compiling = new();

    private Regex _regex = new(expression, Options);
    private int _uses;

    public bool IsMatch(ReadOnlySpan<char> text) => Find(text) is not null;

    /// <summary>Finds the first match.</summary>
    public TextSpan? Find(ReadOnlySpan<char> text)
    {
        if (_uses <= UsesBeforeCompiling && Interlocked.Increment(ref _uses) == UsesBeforeCompiling)
        {
            _ = Task.Factory.StartNew(Compile, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }

        var matches = _regex.EnumerateMatches(text);
        return matches.MoveNext() ? new TextSpan(matches.Current.Index, matches.Current.Length) : null;
    }

    private void Compile()
    {
        lock (Compiling)
        {
            var compiled = new Regex(expression, Options | RegexOptions.Compiled);

            // The first match runs the JIT compiler.
            _ = compiled.IsMatch("a first match");
            _regex = compiled;
        }
    }
}
