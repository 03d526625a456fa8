using System.Runtime.CompilerServices;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Groups;

namespace CongruenceCheck.Kernel.Forms;

/// <summary>
/// A function of τ that is holomorphic on the upper half-plane, and whose expansion at every cusp has finitely
/// many negative powers and algebraic coefficients with bounded denominators. At ∞ its coefficients are rational,
/// and its exponents lie in Least + {0, 1, 2, …}. Each kind of form keeps these properties.
/// </summary>
internal abstract class Form(Rational weight, Rational least, ImmutableArray<Form> parts) : Node
{
    public Rational Weight { get; } = weight;

    public Rational Least { get; } = least;

    /// <summary>The expansion at ∞, in q = e(τ). Most images under matrices are never asked for theirs.</summary>
    public Series Series
    {
        get
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return field ??= Expansion();
        }
    }

    public ImmutableArray<Form> Parts { get; } = parts;

    /// <summary>
    /// How this transforms under the matrix, if each hypothesis holds for that matrix; otherwise null.
    /// </summary>
    public abstract Image? Transform(Slash slash);

    /// <summary>
    /// A lower bound β on the leading exponent of (cτ+d)^(−k) F(γτ), for any γ that takes ∞ to the cusp.
    /// </summary>
    public abstract Rational LeastOrder(CuspOrders at);

    protected abstract Series Expansion();
}

/// <summary>
/// F(γτ) = e(Phase) (cτ+d)^k Form(τ), where e(x) = exp(2πix), k is the weight, and roots are principal.
/// </summary>
internal readonly record struct Image(Rational Phase, Form Form);

/// <summary>A rational multiple of a form.</summary>
internal readonly record struct Term(Rational Coefficient, Form Form)
{
    public Series Series => Coefficient * Form.Series;

    public static Term operator *(Term x, Term y) =>
        new(x.Coefficient * y.Coefficient, ProductForm.Of([(x.Form, 1), (y.Form, 1)]));

    public static Term operator *(Rational x, Term y) => new(x * y.Coefficient, y.Form);
}

/// <summary>The action of one matrix, remembered for the parts that a form uses more than once.</summary>
internal sealed class Slash(Matrix matrix)
{
    private Dictionary<Form, Image?>? _images;
    private Dictionary<(Form, long), ShiftedImages?>? _shifted;

    public Matrix Matrix => matrix;

    public Image? Of(Form form) =>
        form.Parts.IsEmpty ? form.Transform(this) : (_images ??= []).Remember(form, () => form.Transform(this));

    /// <summary>What all sifts of one form by one step have in common.</summary>
    public ShiftedImages? Shifted(Form form, long step) =>
        (_shifted ??= []).Remember((form, step), () => LongSifts.Images(form, step, matrix));
}

/// <summary>Orders at one cusp, remembered for the parts that a form uses more than once.</summary>
internal sealed class CuspOrders(Cusp cusp)
{
    private Dictionary<(Form, long), Rational>? _known;

    public Cusp Cusp => cusp;

    public Rational Of(Form form) =>
        form.Parts.IsEmpty ? form.LeastOrder(this) : (_known ??= []).Remember((form, 0), () => form.LeastOrder(this));

    /// <summary>
    /// The order of F((aτ+b)/d): with (x, y) the image of the cusp under (a b; 0 d), it is gcd(x,y)²/(ad) times
    /// the order of F at x/y.
    /// </summary>
    public Rational Under(Form form, long a, long b, long d)
    {
        var (image, cancelled) = Cusp.Reduce(a * cusp.Numerator + b * cusp.Denominator, d * cusp.Denominator);
        return new CuspOrders(image).Of(form) * new Rational(cancelled * cancelled, a * d);
    }

    /// <summary>The least order of F((τ+λ)/step) over 0 ≤ λ &lt; step.</summary>
    public Rational LeastOverShifts(Form form, long step) =>
        Enumerable.Range(0, (int)step).Min(shift => Under(form, 1, shift, step));

    /// <summary>The same, remembered.</summary>
    public Rational Shifted(Form form, long step) =>
        (_known ??= []).Remember((form, step), () => LongSifts.LeastOrder(form, step, this));
}
