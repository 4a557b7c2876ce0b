using Vista.Ranking;

namespace Vista.Training.Ranking;

/// <summary>Fits the ranking model, and measures it by cross-validation.</summary>
internal static class GamTrainer
{
    public const int Folds = 5;

    /// <summary>Fits a model on all prompts that have an order. Its error is measured on whole prompts that a fit did not see.</summary>
    /// <param name="prompts">The prompts.</param>
    /// <param name="vectorsFingerprint">The fingerprint of the table that scored them.</param>
    /// <param name="isLabelled">Whether their targets are the user's labels.</param>
    /// <param name="onProgress">Is told the share of the work that is done.</param>
    /// <exception cref="VistaException">Fewer than two prompts have an order.</exception>
    public static GamModel Train(
        IEnumerable<TrainingPrompt> prompts, string vectorsFingerprint, bool isLabelled, Action<double>? onProgress = null)
    {
        var usable = prompts.Where(prompt => prompt.HasOrder).ToArray();
        if (usable.Length < 2)
        {
            var what = isLabelled ? "whose labels differ" : "with two or more different known words";
            throw new VistaException($"Training needs at least 2 prompts {what}, but found {usable.Length}.");
        }

        var fit = new GamFit(usable.Length, usable.Sum(prompt => prompt.Targets.Length), isLabelled, Error: 0);
        var folds = Math.Min(Folds, usable.Length);
        var error = 0.0;

        // The words of one prompt share their sum and their means, so a prompt is never split between fitting and testing.
        for (var fold = 0; fold < folds; fold++)
        {
            var model = new FittedGam(usable.Where((_, i) => i % folds != fold)).Export(vectorsFingerprint, fit);
            error += usable.Where((_, i) => i % folds == fold).Sum(prompt => prompt.ErrorOf(model.Predict));
            onProgress?.Invoke((fold + 1.0) / (folds + 1));
        }

        return new FittedGam(usable).Export(vectorsFingerprint, fit with { Error = Math.Round(error / usable.Length, 2) });
    }
}
