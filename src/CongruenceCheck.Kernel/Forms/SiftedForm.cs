using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;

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
    /// with λ′ = 0 and λ′ = 1 force w and y′, and the defect checks every other shift.
    /// </summary>
    public override Image? Transform(Slash slash)
    {
        if (slash.Shifted(Parts[0], Step) is not var (form, first, fall, defect) || !defect.At(Least).IsZero)
        {
            return null;
        }

        var imageY = fall.At(Least);
        var sifted = imageY == Least.FractionalPart && form.Equals(Parts[0]) ? this : Of(form, Step, imageY);
        return sifted is null ? null : new(first.At(Least), sifted);
    }

    public override Rational LeastOrder(CuspOrders at) => at.Shifted(Parts[0], Step);

    protected override Series Expansion() =>
        Series.PowerOfQ(Least) * Sift.Of(Series.PowerOfQ(-Parts[0].Least) * Parts[0].Series, Step, Skipped);

    protected override bool HasSameParts(Node other) =>
        other is SiftedForm x && (Step, Skipped) == (x.Step, x.Skipped) && Parts[0].Equals(x.Parts[0]);
}
