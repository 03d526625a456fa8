using System.Collections.Concurrent;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Forms;

/// <summary>
/// ∏ η(δτ)^r times ∏ η_{L,g}(τ)^r over 0 &lt; g &lt; L/2. The second kind transforms by Yang's formula,
/// which docs/kernel.md derives from that of Jacobi's θ₁.
/// </summary>
internal sealed class EtaForm : Form
{
    private ConcurrentDictionary<long, EtaForm>? _permuted;

    private EtaForm(InfiniteProduct factors, ImmutableArray<(long, long)> generalised, Rational least)
        : base(new(factors.Euler.Sum(x => x.Exponent), 2), least, [])
    {
        (Factors, Generalised) = (factors, generalised);
        Fingerprint = Mix(11, factors.Fingerprint);
    }

    public static EtaForm One { get; } = Of(InfiniteProduct.One);

    public InfiniteProduct Factors { get; }

    /// <summary>The exponent of each η_{L,g}, where L is the period of the factors.</summary>
    public ImmutableArray<(long Residue, long Exponent)> Generalised { get; }

    /// <summary>The product, times the power of q that makes it modular.</summary>
    public static EtaForm Of(InfiniteProduct factors)
    {
        var period = factors.Period;
        ImmutableArray<(long Residue, long Exponent)> lower = factors.Residues.RemoveAll(x => 2 * x.Key >= period);
        var mirrored = ImmutableArray.CreateRange(lower, x => (period - x.Residue, x.Exponent)).Sort();
        if (!factors.Binomials.IsEmpty || !factors.Residues.AsSpan().SequenceEqual(lower.AddRange(mirrored).AsSpan()))
        {
            throw new HypothesisException("a product is not modular: its factors are not symmetric under g → -g");
        }

        var degree = factors.Euler.Aggregate(BigInteger.Zero, (sum, x) => sum + (BigInteger)x.Key * x.Exponent);
        var least = new Rational(degree, 24) + SumOfSecondBernoulli(lower, 1, period) * period / 2;
        return new(factors, lower, least);
    }

    /// <summary>P₂(x) = {x}² − {x} + 1/6.</summary>
    public static Rational SecondBernoulli(Rational x) =>
        x.FractionalPart * (x.FractionalPart - 1) + new Rational(1, 6);

    public override Image? Transform(Slash slash)
    {
        var (gamma, period) = (slash.Matrix, Factors.Period);

        // The phase, in units of 1/(24L).
        Int128 phase = 0;
        foreach (var (delta, exponent) in Factors.Euler)
        {
            if (gamma.Conjugate(delta) is not { } conjugate)
            {
                return null;
            }

            phase += conjugate.EtaPhase() % 24 * exponent * period;
        }

        if (Generalised.IsEmpty)
        {
            return new(new((long)(phase % 24), 24), this);
        }

        if (gamma.Conjugate(period) is not { } inner)
        {
            return null;
        }

        // Only a mod 2L and b mod 2L matter. Each step of L in ag costs a sign, and η_{L,L−g} = η_{L,g}.
        var (a, b, common) =
            (Integers.Mod(gamma.A, 2 * period), gamma.B % (2 * period), 2 * (inner.EtaPhase() % 24) * period);
        foreach (var (g, exponent) in Generalised)
        {
            phase += exponent * (common + 12 * ((Int128)g * g * a * b + period * (a * g / period - g * b)));
        }

        return new(new((long)(phase % (24 * period)), 24 * period), Permuted(a % period));
    }

    public override Rational LeastOrder(CuspOrders at)
    {
        var (a, c) = at.Cusp;
        var order = Rational.Zero;
        foreach (var (delta, exponent) in Factors.Euler)
        {
            BigInteger common = Integers.Gcd(delta, c);
            order += new Rational(common * common * exponent, 24 * delta);
        }

        var w = Integers.Gcd(Factors.Period, c);
        return order + new Rational(w * w, 2 * Factors.Period) * SumOfSecondBernoulli(Generalised, a % w, w);
    }

    protected override Series Expansion() => new Monomial(1, Least, Factors);

    protected override bool HasSameParts(Node other) => Factors.Equals(((EtaForm)other).Factors);

    /// <summary>Multiplies each residue by a unit u. The residues are symmetric, so −u acts as u does.</summary>
    private EtaForm Permuted(long unit) => Math.Min(unit, Factors.Period - unit) is > 1 and var least
        ? (_permuted ??= new(concurrencyLevel: 1, capacity: 1))
            .GetOrAdd(least, (u, factors) => Of(factors.Permute(u)), Factors)
        : this;

    /// <summary>Σ e·P₂(ag/w) over the residues g with their exponents e, over one denominator.</summary>
    private static Rational SumOfSecondBernoulli(ImmutableArray<(long, long)> residues, long a, long w)
    {
        Int128 total = 0;
        foreach (var (g, exponent) in residues)
        {
            var r = Integers.Mod(a * g, w);
            total += (Int128)exponent * (6 * r * (r - w) + w * w);
        }

        return new(total, 6 * w * w);
    }
}
