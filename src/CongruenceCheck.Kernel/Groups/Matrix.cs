using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Kernel.Groups;

/// <summary>An element (A B; C D) of SL₂(ℤ).</summary>
internal readonly record struct Matrix(long A, long B, long C, long D)
{
    public static Matrix Identity => new(1, 0, 0, 1);

    public static Matrix S => new(0, -1, 1, 0);

    public static Matrix T => new(1, 1, 0, 1);

    public Matrix Inverse => new(D, -B, -C, A);

    public static Matrix operator *(Matrix x, Matrix y) =>
        new(x.A * y.A + x.B * y.C, x.A * y.B + x.B * y.D, x.C * y.A + x.D * y.C, x.C * y.B + x.D * y.D);

    /// <summary>A matrix with the first column (a, c), for coprime a and c &gt; 0.</summary>
    public static Matrix WithColumn(long a, long c)
    {
        var d = Integers.InverseMod(a, c);
        return new(a, (long)(((Int128)a * d - 1) / c), c, d);
    }

    /// <summary>The γ′ with δ·γτ = γ′(δτ), if δ divides C.</summary>
    public Matrix? Conjugate(long delta) => C % delta == 0 ? new(A, B * delta, C / delta, D) : null;

    /// <summary>
    /// The integer 24·v for which η(γτ) = e(v) (Cτ+D)^(1/2) η(τ), with the principal root. For C &gt; 0 it is
    /// Φ(γ) − 3, by Dedekind's functional equation (DLMF 23.18.5); Φ(γ) is (A+D)/C − 12 s(D,C).
    /// </summary>
    public long EtaPhase() => C != 0 ? RademacherPhi() - 3 * Math.Sign(C) : D == 1 ? B : -B - 6;

    public override string ToString() => $"({A} {B}; {C} {D})";

    /// <summary>
    /// Φ(γ) by Euclid's algorithm, from Φ(T) = 1, Φ(S) = 0 and Φ(γγ′) = Φ(γ) + Φ(γ′) − 3 sign(c c′ c″).
    /// </summary>
    private long RademacherPhi()
    {
        var (a, b, c, d, phi) = (A, B, C, D, 0L);
        while (c != 0)
        {
            var shift = a / c;
            (a, b) = (a - shift * c, b - shift * d);
            phi += shift + 3 * Math.Sign(a) * Math.Sign(c);
            (a, b, c, d) = (c, d, -a, -b);
        }

        return phi + b * d;
    }
}

/// <summary>A cusp a/c in lowest terms, with c &gt; 0.</summary>
internal readonly record struct Cusp(long Numerator, long Denominator)
{
    /// <summary>The cusp x/y for y ≠ 0, and the factor gcd(x, y) that was cancelled.</summary>
    public static (Cusp Cusp, long Cancelled) Reduce(long x, long y)
    {
        var common = Integers.Gcd(x, y);
        return (new(x / common * Math.Sign(y), Math.Abs(y) / common), common);
    }
}
