namespace Vista.Grounding;

/// <summary>What was found out about one claim: a sentence of the answer that has a word of content.</summary>
internal sealed class ClaimFacts(Sentence sentence, List<Backing> evidence, List<Finding> findings)
{
    public Sentence Sentence => sentence;

    public List<Backing> Evidence => evidence;

    /// <summary>Gets the findings that start in it, in order.</summary>
    public List<Finding> Findings => findings;

    /// <summary>Gets a value for each <see cref="Feature"/>.</summary>
    public float[] Features { get; } = new float[RiskModel.FeatureCount];

    public List<NewWord> NewWords { get; } = [];

    public ref float this[Feature feature] => ref Features[(int)feature];

    /// <summary>Makes a feature at least so high.</summary>
    public void Raise(Feature feature, float value) => this[feature] = Math.Max(this[feature], value);
}
