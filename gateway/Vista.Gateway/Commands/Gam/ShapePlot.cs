using Vista.Ranking;

namespace Vista.Gateway.Commands.Gam;

/// <summary>A shape and the axes that it is drawn on. All of a model's plots share one vertical scale.</summary>
/// <param name="Shape">The shape.</param>
/// <param name="Right">Where the horizontal axis ends. It starts at zero.</param>
/// <param name="Reach">How far the vertical axis goes above and below zero.</param>
internal sealed record ShapePlot(GamShape Shape, double Right, double Reach)
{
    public string Title => Shape.Feature == "position" ? "position, % of the text" : $"{Shape.Feature} ÷ its mean";

    public static ShapePlot[] Of(GamModel model)
    {
        var reach = 10 * Math.Max(1, Math.Ceiling(model.Shapes.SelectMany(shape => shape.Effects).Max(Math.Abs) / 10));
        return [.. model.Shapes.Select(shape => new ShapePlot(shape, RightOf(shape), reach))];
    }

    public static string Formula(GamModel model) =>
        FormattableString.Invariant($"percentile = {model.Bias:0.0} + the four effects, kept within 0 to 100");

    private static double RightOf(GamShape shape) => shape.Feature == "position" ? 100 : Math.Floor(shape.UpperBounds.LastOrDefault(1)) + 1;
}
