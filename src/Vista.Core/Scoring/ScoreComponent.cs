namespace Vista;

/// <summary>One of the three factors of a word's score.</summary>
public enum ScoreComponent
{
    /// <summary>How far the text's direction turns without the word.</summary>
    Angular,

    /// <summary>How much the text's length changes without the word.</summary>
    Magnitude,

    /// <summary>How much the word holds across all dimensions.</summary>
    Dimensional,
}
