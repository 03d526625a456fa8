using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Groups;

namespace CongruenceCheck.Kernel.Forms;

/// <summary>
/// The work on all shifts G((τ+λ)/step) of a form, which is the same for every residue of a sift. For an eta quotient
/// and a long step, it is shared between all claims of the process.
/// </summary>
internal static class LongSifts
{
    private const int ShortestStep = 100;
    private const long Capacity = 10_000_000;
    private const long BytesOfOne = 500;

    private static readonly SharedResults<(Form Form, long Step, Matrix Matrix), ShiftedImages?> s_images =
        new(Capacity, key => ShiftedImages.Of(key.Form, key.Step, key.Matrix), _ => BytesOfOne);

    private static readonly SharedResults<(Form Form, long Step, Cusp Cusp), Rational> s_orders =
        new(Capacity, key => new CuspOrders(key.Cusp).LeastOverShifts(key.Form, key.Step), _ => BytesOfOne);

    public static ShiftedImages? Images(Form form, long step, Matrix matrix) =>
        IsShared(form, step) ? s_images.Of((form, step, matrix)) : ShiftedImages.Of(form, step, matrix);

    public static Rational LeastOrder(Form form, long step, CuspOrders at) =>
        IsShared(form, step) ? s_orders.Of((form, step, at.Cusp)) : at.LeastOverShifts(form, step);

    /// <summary>Equal eta quotients are alike in every respect, while equal sums may differ in their order.</summary>
    private static bool IsShared(Form form, long step) => form is EtaForm && step >= ShortestStep;
}
