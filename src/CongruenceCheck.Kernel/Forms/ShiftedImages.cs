using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Groups;

namespace CongruenceCheck.Kernel.Forms;

/// <summary>The function y → Constant − Slope·y, with values mod 1.</summary>
internal readonly record struct Phase(Rational Constant, long Slope)
{
    public Rational At(Rational y) => (Constant - Slope * y).FractionalPart;
}

/// <summary>
/// For each λ′ there are a shift λ and a phase v with G((γτ+λ)/m) = e(v) (cτ+d)^k Form((τ+λ′)/m). Put P(λ′) = v − λy.
/// </summary>
/// <param name="Form">The image of G.</param>
/// <param name="First">P(0).</param>
/// <param name="Fall">P(0) − P(1).</param>
/// <param name="Defect">It vanishes at y exactly if P(λ′) + λ′·Fall − First does, for every λ′.</param>
internal sealed record ShiftedImages(Form Form, Phase First, Phase Fall, Phase Defect)
{
    /// <summary>
    /// Null unless G goes to one form under every γ′ in (1 λ; 0 m) γ = γ′ (1 λ′; 0 m). It may also be null if no y has
    /// a defect of 0.
    /// </summary>
    public static ShiftedImages? Of(Form inner, long step, Matrix gamma)
    {
        // With each prime of m in c, every a + λc is a unit mod m, and λ → λ′ is a permutation.
        if (Integers.Factor(step).Any(factor => gamma.C % factor.Prime != 0))
        {
            return null;
        }

        var (phases, denominator) = (new Phase[step], 1L);
        Form? form = null;
        for (var shift = 0; shift < step; shift++)
        {
            var (a, b) = (gamma.A + shift * gamma.C, gamma.B + shift * gamma.D);
            var target = Integers.Mod(b % step * Integers.InverseMod(a, step), step);
            var moved = new Matrix(a, (b - target * a) / step, step * gamma.C, gamma.D - target * gamma.C);
            if (new Slash(moved).Of(inner) is not { } image || !image.Form.Equals(form ??= image.Form))
            {
                return null;
            }

            phases[target] = new(image.Phase, shift);
            denominator = Integers.Lcm(denominator, (long)image.Phase.Denominator);
        }

        var fall = new Phase(phases[0].Constant - phases[1].Constant, phases[0].Slope - phases[1].Slope);
        return CommonDefect(phases, fall, denominator) is { } defect ? new(form!, phases[0], fall, defect) : null;
    }

    /// <summary>
    /// Euclid's algorithm on the slopes of the defects. Each step takes a multiple of one from another, which keeps
    /// their common zeros. A defect whose slope has become 0 vanishes everywhere or nowhere.
    /// </summary>
    private static Phase? CommonDefect(Phase[] phases, Phase fall, long denominator)
    {
        long Units(Phase x) => (long)(x.Constant.Numerator % x.Constant.Denominator)
            * (denominator / (long)x.Constant.Denominator);

        // Constants count in units of 1/denominator.
        var (firstUnits, fallUnits) = (Units(phases[0]), Units(fall));
        var common = (Units: 0L, Slope: 0L);
        for (var i = 2; i < phases.Length; i++)
        {
            var next = (
                Units: (Units(phases[i]) + i * fallUnits - firstUnits) % denominator,
                Slope: phases[i].Slope + i * fall.Slope - phases[0].Slope);
            while (next.Slope != 0)
            {
                var (times, rest) = Math.DivRem(common.Slope, next.Slope);
                (common, next) = (next, ((common.Units - times % denominator * next.Units) % denominator, rest));
            }

            if (next.Units != 0)
            {
                return null;
            }
        }

        return new(new(common.Units, denominator), common.Slope);
    }
}
