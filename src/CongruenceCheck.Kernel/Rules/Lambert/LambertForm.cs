using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Forms;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// The Eisenstein series G_k(r,s;t) of a <see cref="LambertIndex"/>, plus E2/12 if k = 2 and r = 0. It is a constant
/// times Σ e(−jr/t) (mτ + j)^(−k) over m ≡ s (mod t) and all j.
/// </summary>
internal sealed class LambertForm : Form
{
    public LambertForm(LambertIndex index)
        : base(index.K, index.Least, []) =>
        (Index, Fingerprint) = (index, Mix(40, index.K, index.R, index.S, index.T));

    public LambertIndex Index { get; }

    /// <summary>If t divides c, the image is e(abrs/t) G_k(ar,as;t).</summary>
    public override Image? Transform(Slash slash)
    {
        var (k, r, s, t) = (Index.K, Index.R, Index.S, Index.T);
        var (a, b) = (slash.Matrix.A % t, slash.Matrix.B % t);
        if (slash.Matrix.C % t != 0)
        {
            return null;
        }

        var (sign, image) = new LambertIndex(k, a * r, a * s, t).Representative;
        var phase = new Rational(a * b % t * (r * s % t) % t, t) + new Rational(sign < 0 ? 1 : 0, 2);
        return new(phase, image == Index ? this : new LambertForm(image));
    }

    public override Rational LeastOrder(CuspOrders at) =>
        Index.LeastExponent(at.Cusp.Numerator, Integers.Gcd(Index.T, at.Cusp.Denominator));

    protected override Series Expansion() => Series.PowerOfQ(Least) * new LambertSeries(Index);

    protected override bool HasSameParts(Node other) => Index == ((LambertForm)other).Index;
}
