using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Forms;

/// <summary>
/// D(F) − (k/12) E2 F, of weight k + 2. It is η^2k·D(F/η^2k), so it commutes with every matrix, and it lowers
/// the order at no cusp.
/// </summary>
internal sealed class SerreDerivative : Form
{
    public SerreDerivative(Form inner)
        : base(inner.Weight + 2, inner.Least, [inner]) => Fingerprint = Mix(16, inner.Fingerprint);

    public override Image? Transform(Slash slash) => slash.Of(Parts[0]) is { } image
        ? new(image.Phase, image.Form.Equals(Parts[0]) ? this : new SerreDerivative(image.Form))
        : null;

    public override Rational LeastOrder(CuspOrders at) => at.Of(Parts[0]);

    protected override Series Expansion() =>
        Derivative.Of(Parts[0].Series) - Parts[0].Weight / 12 * (new Eisenstein(2) * Parts[0].Series);

    protected override bool HasSameParts(Node other) => Parts[0].Equals(((SerreDerivative)other).Parts[0]);
}
