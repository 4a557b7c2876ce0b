namespace Vista.Gateway.Store;

/// <summary>What is kept of recent exchanges, and where.</summary>
internal sealed class StoreOptions
{
    private const int Megabyte = 1024 * 1024;

    /// <summary>Gets how often an idle store drops what is past its age.</summary>
    internal static TimeSpan SweepPeriod { get; } = TimeSpan.FromSeconds(10);

    /// <summary>Gets or sets whether words of prompts and answers are kept. The default is true.</summary>
    public bool KeepText { get; set; } = true;

    /// <summary>Gets or sets whether answers that were not checked are kept too. The default is false.</summary>
    public bool KeepAnswers { get; set; }

    /// <summary>Gets or sets how many exchanges are kept, from 0, which keeps none, to 1,000,000. The default is 1,000.</summary>
    public int MaxCount { get; set; } = 1_000;

    /// <summary>Gets or sets the size of all exchanges together, from 64 KB to 64 GB. The default is 64 MB.</summary>
    public long MaxBytes { get; set; } = 64 * Megabyte;

    /// <summary>Gets or sets the size at which one exchange's text is cut, from 1 KB to 64 MB. The default is 2 MB.</summary>
    public int MaxExchangeBytes { get; set; } = 2 * Megabyte;

    /// <summary>Gets or sets how long an exchange is kept, from a second to 30 days. The default is an hour.</summary>
    public TimeSpan MaxAge { get; set; } = TimeSpan.FromHours(1);

    /// <summary>Gets or sets the address of a Redis that gateways share. The default, null, keeps exchanges in this process.</summary>
    public string? Redis { get; set; }

    /// <summary>Gets or sets the SQLite file that keeps exchanges across restarts. By default there is none.</summary>
    public string? Sqlite { get; set; }

    public void Validate()
    {
        Setting.InRange(MaxCount, 0, 1_000_000, "Store:MaxCount");
        Setting.InRange(MaxBytes, 64 * 1024, 64L * 1024 * Megabyte, "Store:MaxBytes");
        Setting.InRange(MaxExchangeBytes, 1024, 64 * Megabyte, "Store:MaxExchangeBytes");
        Setting.InRange(MaxAge.TotalSeconds, 1, 30 * TimeSpan.SecondsPerDay, "Store:MaxAge (in seconds)");
        if (!string.IsNullOrEmpty(Redis))
        {
            RedisAddress.Parse(Redis);
        }

        if (!string.IsNullOrEmpty(Sqlite) && !string.IsNullOrEmpty(Redis))
        {
            throw new VistaException("Store:Sqlite (--store) and Store:Redis cannot go together: choose one store.");
        }

        if (Directory.Exists(Sqlite))
        {
            throw new VistaException($"Store:Sqlite (--store) must name a file, and {Sqlite} is a folder.");
        }
    }
}
