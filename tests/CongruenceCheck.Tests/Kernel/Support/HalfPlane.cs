using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Forms;
using CongruenceCheck.Kernel.Groups;
using CongruenceCheck.Kernel.Rules;

namespace CongruenceCheck.Tests.Kernel;

/// <summary>The value of a form at a point, in floating point, straight from the defining sums and products.</summary>
internal static class HalfPlane
{
    public static Complex E(Complex x) => Complex.Exp(2 * Math.PI * Complex.ImaginaryOne * x);

    /// <summary>(cτ+d)^(−k) F(γτ), with the principal root.</summary>
    public static Approximation Slash(Form form, Matrix gamma, Complex tau)
    {
        var factor = gamma.C == 0 ? new Complex(gamma.D, 0) : gamma.C * tau + gamma.D;
        return Complex.Exp(-(double)form.Weight * Complex.Log(factor)) * Value(
            form, (gamma.A * tau + gamma.B) / factor);
    }

    /// <summary>The relative error of an image under γ at one point; null if rounding hides a value there.</summary>
    public static double? ErrorOf(Image image, Form form, Matrix gamma)
    {
        // Both τ and γτ then lie about 1/c above the real line.
        var tau = gamma.C == 0 ? new Complex(0.3, 0.2)
            : new Complex((0.3 - gamma.D) / gamma.C, 0.9 / Math.Abs(gamma.C));
        var (left, right) = (Slash(form, gamma, tau), Value(image.Form, tau));
        return left.IsSignificant && right.IsSignificant
            ? (left.Value / (E((double)image.Phase.FractionalPart) * right.Value) - 1).Magnitude
            : null;
    }

    public static Approximation Value(Form form, Complex tau) => form switch
    {
        EtaForm x => Eta(x, tau),
        EisensteinForm { Level: 1 } x => Eisenstein((int)x.Weight.Numerator, tau),
        EisensteinForm x => x.Level * Eisenstein(2, x.Level * tau) + -1 * Eisenstein(2, tau),
        LambertForm x => Lambert(x.Index, tau) + (x.Index.NeedsE2 ? 1.0 / 12 : 0) * Eisenstein(2, tau),
        SumForm x => Total(x.Terms.Select(term => (double)term.Coefficient * Value(term.Form, tau))),
        ProductForm x => x.Factors.SelectMany(y => Enumerable.Repeat(Value(y.Base, tau), (int)y.Exponent))
            .Aggregate((a, b) => a * b),
        DilatedForm x => Value(x.Parts[0], x.Step * tau),
        SiftedForm x => Total(Enumerable.Range(0, (int)x.Step)
            .Select(shift =>
                E(-shift * (double)x.Least.FractionalPart) / x.Step * Value(x.Parts[0], (tau + shift) / x.Step))),
        SerreDerivative x => Derivative(x.Parts[0], tau)
            + -(double)x.Parts[0].Weight / 12 * (Eisenstein(2, tau) * Value(x.Parts[0], tau)),
        _ => throw new ArgumentOutOfRangeException(nameof(form)),
    };

    private static Approximation Total(IEnumerable<Approximation> terms) => terms.Aggregate((x, y) => x + y);

    /// <summary>Cauchy's formula on a small circle.</summary>
    private static Approximation Derivative(Form form, Complex tau)
    {
        const int Points = 6;
        var radius = Math.Min(tau.Imaginary, 0.1) / 2000;
        return Total(Enumerable.Range(0, Points).Select(j => E((double)j / Points))
            .Select(root =>
                1 / (Points * radius * root * 2 * Math.PI * Complex.ImaginaryOne) * Value(form, tau + radius * root)));
    }

    private static Approximation Eta(EtaForm form, Complex tau)
    {
        var period = form.Factors.Period;
        var leading = form.Factors.Euler.Sum(x => x.Key * x.Exponent / 24.0) + form.Generalised.Sum(
            x => x.Exponent * (x.Residue * x.Residue / (2.0 * period) - x.Residue / 2.0 + period / 12.0));
        var logarithm = 2 * Math.PI * Complex.ImaginaryOne * tau * leading;
        foreach (var (first, step, exponent) in form.Factors.Euler.Select(x => (x.Key, x.Key, x.Exponent)).Concat(
            form.Factors.Pochhammers()))
        {
            var (product, ratio) = (Complex.One, E(step * tau));
            for (var power = E(first * tau); Math.Abs(power.Real) + Math.Abs(power.Imaginary) > 1e-17; power *= ratio)
            {
                product *= 1 - power;
                if (Math.Abs(product.Real) + Math.Abs(product.Imaginary) is > 1e100 or < 1e-100)
                {
                    (logarithm, product) = (logarithm + exponent * Complex.Log(product), 1);
                }
            }

            logarithm += exponent * Complex.Log(product);
        }

        return new(Complex.Exp(logarithm), Math.Exp(logarithm.Real));
    }

    /// <summary>G_k(r,s;t), with each sum over m as a geometric series.</summary>
    private static Approximation Lambert(LambertIndex index, Complex tau)
    {
        var (sum, size) = ((Complex)(double)index.Constant, Math.Abs((double)index.Constant));
        foreach (var sign in new[] { 1, -1 })
        {
            long First(long residue) => Integers.Mod(sign * residue - 1, index.T) + 1;
            var (m, first) = (First(index.S), First(index.R));
            for (var n = first; (n - first) * m * tau.Imaginary < 12 * index.T; n += index.T)
            {
                var term = Math.Pow(sign, index.K) * Math.Pow(n, index.K - 1) * E(n * m * tau / index.T)
                    / (1 - E(n * tau));
                (sum, size) = (sum + term, Math.Max(size, term.Magnitude));
            }
        }

        return new(sum, size);
    }

    private static Approximation Eisenstein(int weight, Complex tau)
    {
        var (sum, size, q, power) = (Complex.Zero, 0.0, E(tau), E(tau));
        for (var n = 1; Math.Abs(power.Real) + Math.Abs(power.Imaginary) > 1e-25; (n, power) = (n + 1, power * q))
        {
            var term = Math.Pow(n, weight - 1) * power / (1 - power);
            (sum, size) = (sum + term, Math.Max(size, Math.Abs(term.Real)));
        }

        var factor = weight switch { 2 => -24, 4 => 240, _ => -504 };
        return new(1 + factor * sum, 1 + Math.Abs(factor) * Math.Max(size, sum.Magnitude));
    }
}

/// <summary>
/// A value, with the size of the largest numbers that went into it; rounding errors are relative to that.
/// </summary>
internal readonly record struct Approximation(Complex Value, double Size)
{
    /// <summary>Whether enough digits survive cancellation for the value to be compared.</summary>
    public bool IsSignificant => double.IsNormal(Size) && Size is > 1e-280 and < 1e280 && Value.Magnitude > 1e-6 * Size;

    public static Approximation operator +(Approximation x, Approximation y) => new(x.Value + y.Value, x.Size + y.Size);

    public static Approximation operator *(Approximation x, Approximation y) => new(x.Value * y.Value, x.Size * y.Size);

    public static Approximation operator *(Complex x, Approximation y) => new(x * y.Value, x.Magnitude * y.Size);
}
