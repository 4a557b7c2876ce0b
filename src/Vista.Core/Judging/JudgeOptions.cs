namespace Vista;

/// <summary>The settings of the judge: a model that decides an answer's riskiest claims.</summary>
public sealed class JudgeOptions
{
    /// <summary>Gets or sets how the judge is asked. The default, null, leaves it off.</summary>
    public JudgeModel? Ask { get; set; }

    /// <summary>Gets or sets the share of checked answers that may go to the judge, from 0 to 1. The default is 1.</summary>
    public double SampleRate { get; set; } = 1;

    /// <summary>Gets or sets the risk from which a claim is worth the judge's time, from 0 to 1. The default is 0.1.</summary>
    public double MinRisk { get; set; } = 0.1;

    /// <summary>Gets or sets how many claims of one answer are sent at most, from 1 to 20. The default is 3.</summary>
    public int MaxClaims { get; set; } = 3;

    /// <summary>Gets or sets how many answers may be waiting for the judge or with it, from 1 to 10,000. The default is 100.</summary>
    public int MaxQueued { get; set; } = 100;

    /// <summary>
    /// Gets or sets how long an opinion may take, its time in the queue included, from a millisecond to ten minutes.
    /// The default is 20 seconds.
    /// </summary>
    public TimeSpan Timeout { get; set; } = TimeSpan.FromSeconds(20);

    /// <summary>
    /// Gets or sets whether an answer that is not streamed is held until the judge has replied. The default is false.
    /// <see cref="GapReaction.Throw"/> and <see cref="GapReaction.Retry"/> always wait.
    /// </summary>
    public bool Wait { get; set; }

    internal JudgeOptions Clone() => (JudgeOptions)MemberwiseClone();

    internal void Validate()
    {
        Setting.InRange(SampleRate, 0, 1, "Judge:SampleRate");
        Setting.InRange(MinRisk, 0, 1, "Judge:MinRisk");
        Setting.InRange(MaxClaims, 1, 20, "Judge:MaxClaims");
        Setting.InRange(MaxQueued, 1, 10_000, "Judge:MaxQueued");
        Setting.InRange(Timeout.TotalSeconds, 0.001, 600, "Judge:Timeout (in seconds)");
    }
}
