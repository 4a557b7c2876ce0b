using Vista.Gateway.Commands.Output;
using Vista.Ranking;
using static System.FormattableString;

namespace Vista.Gateway.Commands.Gam;

/// <summary>A model's shapes as a picture of four plots.</summary>
internal static class SvgShapes
{
    private const int Width = 320;
    private const int Height = 180;

    public static void Write(TextWriter output, GamModel model) => SvgPicture.Write(output, "Ranking model", (804, 624), "", () =>
    {
        output.WriteLabel(24, 34, "heading", ShapePlot.Formula(model));
        foreach (var (i, plot) in ShapePlot.Of(model).Index())
        {
            output.WriteLine($"""<g transform="translate({64 + (i % 2 * (Width + 70))} {88 + (i / 2 * (Height + 72))})">""");
            Draw(output, plot);
            output.WriteLine("</g>");
        }

        foreach (var (i, line) in ShowCommand.Describe(model).Index())
        {
            output.WriteLabel(24, 580 + (i * 20), "muted", line);
        }
    });

    private static void Draw(TextWriter output, ShapePlot plot)
    {
        output.WriteLabel(0, -14, "heading", plot.Title);
        for (var tick = 0; tick <= 4; tick++)
        {
            var effect = plot.Reach * (tick - 2) / 2;
            output.WriteLine(Invariant($"""<path class="rule" d="M0 {Y(effect):0.#}H{Width}"/>"""));
            output.WriteLabel(-8, Y(effect) + 4, "muted end", Invariant($"{effect:+0;−0;0}"));
            output.WriteLabel(Width * tick / 4, Height + 20, "muted middle", Invariant($"{plot.Right * tick / 4}"));
        }

        var (bounds, effects) = (plot.Shape.UpperBounds, plot.Shape.Effects);
        var steps = bounds.Select((bound, i) => Invariant($"H{bound / plot.Right * Width:0.#}V{Y(effects[i + 1]):0.#}"));
        output.WriteLine(Invariant($"""<path class="curve" d="M0 {Y(effects[0]):0.#}{string.Concat(steps)}H{Width}"/>"""));

        double Y(double effect) => (1 - (effect / plot.Reach)) / 2 * Height;
    }
}
