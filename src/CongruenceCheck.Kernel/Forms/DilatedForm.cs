using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Forms;

/// <summary>F(Step·τ).</summary>
internal sealed class DilatedForm : Form
{
    private DilatedForm(Form inner, long step)
        : base(inner.Weight, inner.Least * step, [inner])
    {
        Step = step;
        Fingerprint = Mix(15, inner.Fingerprint, step);
    }

    public long Step { get; }

    public static Form Of(Form form, long step) => form switch
    {
        _ when step == 1 => form,
        EtaForm x => EtaForm.Of(x.Factors.Dilate(step)),
        DilatedForm x => new DilatedForm(x.Parts[0], x.Step * step),
        _ => new DilatedForm(form, step),
    };

    public override Image? Transform(Slash slash) =>
        slash.Matrix.Conjugate(Step) is { } conjugate && new Slash(conjugate).Of(Parts[0]) is { } image
            ? new(image.Phase, image.Form.Equals(Parts[0]) ? this : Of(image.Form, Step))
            : null;

    public override Rational LeastOrder(CuspOrders at) => at.Under(Parts[0], Step, 0, 1);

    protected override Series Expansion() => Parts[0].Series.Dilate(Step);

    protected override bool HasSameParts(Node other) =>
        other is DilatedForm x && Step == x.Step && Parts[0].Equals(x.Parts[0]);
}
