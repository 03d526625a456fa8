using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Groups;

namespace CongruenceCheck.Kernel.Forms;

/// <summary>
/// For G = Σ c(e) q^e, the terms of G(τ/m) whose exponents are y mod 1:
/// h_y = Σ c(e) q^(e/m) over e ≡ my (mod m), which is (1/m) Σ e(−λy) G((τ+λ)/m) over 0 ≤ λ &lt; m.
/// </summary>
internal sealed class SiftedForm : Form
{
    private SiftedForm(Form inner, long step, long skipped)
        : base(inner.Weight, (inner.Least + skipped) / step, [inner])
    {
        (Step, Skipped) = (step, skipped);
        Fingerprint = Mix(17, inner.Fingerprint, step, skipped);
    }

    public long Step { get; }

    /// <summary>How many exponents of G come before the first that is kept; less than the step.</summary>
    public long Skipped { get; }

    /// <summary>
    /// The t of a(mn+t), where G is Σ a(i) q^i, or else q^s Σ a(i) q^i from i = 0 on with a fractional s.
    /// </summary>
    public BigInteger Residue =>
        Parts[0].Least.IsInteger ? Integers.Mod(Parts[0].Least.Numerator + Skipped, Step) : Skipped;

    /// <summary>h_y; null unless my is, mod 1, an exponent of G.</summary>
    public static SiftedForm? Of(Form inner, long step, Rational y) =>
        y * step - inner.Least is { IsInteger: true } skipped
            ? new(inner, step, (long)Integers.Mod(skipped.Numerator, step))
            : null;

    /// <summary>
    /// If v(λ) − λy + λ′y′ is one constant w mod 1 for all λ, then h_y(γτ) = e(w) (cτ+d)^k h′_y′(τ). The shifts
    /// with λ′ = 0 and λ′ = 1 force w and y′, and then every shift is checked.
    /// </summary>
    public override Image? Transform(Slash slash)
    {
        if (slash.Shifted(Parts[0], Step) is not var (form, shifts, phases, denominator))
        {
            return null;
        }

        var common = Integers.Lcm(denominator, (long)Least.Denominator);
        var (y, scale) = ((long)(Least.FractionalPart * common).Numerator, common / denominator);
        long Phase(int image) => phases[image] * scale - shifts[image] * y;
        var w = Integers.Mod(Phase(0), common);
        var imageY = Integers.Mod(w - Phase(1), common);
        for (var image = 2; image < Step; image++)
        {
            if ((Phase(image) + image * imageY - w) % common != 0)
            {
                return null;
            }
        }

        var sifted = imageY == y && form.Equals(Parts[0]) ? this : Of(form, Step, new(imageY, common));
        return sifted is null ? null : new(new(w, common), sifted);
    }

    public override Rational LeastOrder(CuspOrders at) => at.Shifted(Parts[0], Step);

    protected override Series Expansion() =>
        Series.PowerOfQ(Least) * Sift.Of(Series.PowerOfQ(-Parts[0].Least) * Parts[0].Series, Step, Skipped);

    protected override bool HasSameParts(Node other) =>
        other is SiftedForm x && (Step, Skipped) == (x.Step, x.Skipped) && Parts[0].Equals(x.Parts[0]);
}

/// <summary>
/// For each λ′, the shift λ and the phase v(λ) = Phases[λ′]/Denominator with
/// G((γτ+λ)/m) = e(v(λ)) (cτ+d)^k Form((τ+λ′)/m).
/// </summary>
internal sealed record ShiftedImages(Form Form, int[] Shifts, long[] Phases, long Denominator)
{
    /// <summary>Null unless G goes to one form under every γ′ in (1 λ; 0 m) γ = γ′ (1 λ′; 0 m).</summary>
    public static ShiftedImages? Of(Form inner, long step, Matrix gamma)
    {
        // With each prime of m in c, every a + λc is a unit mod m, and λ → λ′ is a permutation.
        if (Integers.Factor(step).Any(factor => gamma.C % factor.Prime != 0))
        {
            return null;
        }

        var (shifts, phases, denominator) = (new int[step], new Rational[step], 1L);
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

            (shifts[target], phases[target]) = (shift, image.Phase);
            denominator = Integers.Lcm(denominator, (long)image.Phase.Denominator);
        }

        long Numerator(Rational phase) =>
            (long)(phase.Numerator % phase.Denominator) * (denominator / (long)phase.Denominator);
        return new(form!, shifts, [.. phases.Select(Numerator)], denominator);
    }
}
