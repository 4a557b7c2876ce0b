namespace Vista.Gateway.Commands.Output;

/// <summary>A bar on standard error, drawn only on a screen and erased at the end. It never hides the cursor.</summary>
internal sealed class ProgressBar(Terminal terminal, string label) : IDisposable
{
    private const int Width = 30;

    private int _shown = -1;

    /// <param name="share">How much is done, from 0 to 1.</param>
    public void Report(double share)
    {
        var percent = (int)(share * 100);
        if (terminal.IsErrorInteractive && percent != _shown)
        {
            _shown = percent;
            terminal.Error.Write($"\r{label} {new string('█', percent * Width / 100).PadRight(Width, '░')} {percent,3}%");
        }
    }

    public void Warn(string message)
    {
        Dispose();
        terminal.Warn(message);
    }

    public void Dispose()
    {
        if (_shown >= 0)
        {
            _shown = -1;
            terminal.Error.Write($"\r{new string(' ', label.Length + Width + 8)}\r");
        }
    }
}
