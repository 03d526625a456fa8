using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Forms;

/// <summary>E4, E6, or M_δ = δE2(δτ) − E2(τ): holomorphic modular forms on Γ₀(Level), with no multiplier.</summary>
internal sealed class EisensteinForm : Form
{
    private EisensteinForm(int weight, long level)
        : base(weight, 0, [])
    {
        Level = level;
        Fingerprint = Mix(12, weight, level);
    }

    public static EisensteinForm E4 { get; } = new(4, 1);

    public static EisensteinForm E6 { get; } = new(6, 1);

    public long Level { get; }

    /// <summary>M_δ, for δ ≥ 2.</summary>
    public static EisensteinForm M(long delta) => new(2, delta);

    public override Image? Transform(Slash slash) => slash.Matrix.C % Level == 0 ? new(0, this) : null;

    public override Rational LeastOrder(CuspOrders at) => 0;

    protected override Series Expansion() =>
        Weight == 2 ? Level * new Eisenstein(2).Dilate(Level) - new Eisenstein(2) : new Eisenstein((int)Weight.Floor);

    protected override bool HasSameParts(Node other) =>
        other is EisensteinForm x && (Weight, Level) == (x.Weight, x.Level);
}
