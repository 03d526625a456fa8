using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>One term c·t(q^ℓ)^m·t^(−j) of a modular equation.</summary>
internal readonly record struct EquationTerm(int J, int M, Rational C);

/// <summary>
/// For a prime ℓ and the function t = q^d (f_ℓ/f_1)^r on Γ₀(ℓ), the goal that 1 = Σ c·t(q^ℓ)^m·t^(−j), where
/// 1 ≤ j ≤ ℓd, ℓm ≥ j and v(c) ≥ αm − βj.
/// </summary>
internal sealed class ModularEquation : IGoal
{
    /// <summary>Admits the primes up to 19.</summary>
    private const int HighestOrder = 70;

    public ModularEquation(long prime, ImmutableArray<EquationTerm> terms)
    {
        (Prime, Terms, T) = (prime, terms, TOf(prime));
        var r = Exponents(prime).R;
        (Alpha, Middle, Beta) = (new(r * prime, 2 * prime + 2), new(r, 4), new(r, 2 * prime + 2));
    }

    public long Prime { get; }

    public Monomial T { get; }

    /// <summary>D = ℓd.</summary>
    public int Order => (int)(Prime * T.Least.Numerator);

    public ImmutableArray<EquationTerm> Terms { get; }

    public Rational Alpha { get; }

    /// <summary>The slope s, with β &lt; s &lt; α.</summary>
    public Rational Middle { get; }

    public Rational Beta { get; }

    public static bool Supports(BigInteger prime) =>
        prime <= HighestOrder && Integers.IsPrime((long)prime) && prime * Exponents((long)prime).D <= HighestOrder;

    /// <exception cref="LimitException">The number is not one of the primes that are supported.</exception>
    public static Monomial TOf(BigInteger prime)
    {
        var (r, d) = Supports(prime)
            ? Exponents((long)prime)
            : throw new LimitException($"U is iterated only for the primes up to 19, not for {prime}");
        return new(1, d, InfiniteProduct.OfEuler(((long)prime, r), (1, -r)));
    }

    /// <summary>Null if each term keeps its bounds.</summary>
    public string? FaultInTerms() =>
        Terms.Any(x => x.J < 1 || x.J > Order) ? "a power of t in the modular equation is out of range"
        : !Terms.All(KeepsTheSlopes) ? "a coefficient of the modular equation is below its slopes"
        : null;

    private bool KeepsTheSlopes(EquationTerm x) =>
        Prime * x.M >= x.J && !x.C.IsZero && x.C.Valuation(Prime) >= Alpha * x.M - Beta * x.J;

    private static (long R, long D) Exponents(long prime)
    {
        var common = Integers.Gcd(prime - 1, 12);
        return (24 / common, (prime - 1) / common);
    }
}

/// <summary>Checks the slopes of a modular equation, and leaves the identity to the ordinary rules.</summary>
internal sealed record EquationRule : Rule<ModularEquation>
{
    protected override Outcome<IGoal[]> Reduce(ModularEquation goal, ProofContext context)
    {
        if (goal.FaultInTerms() is { } fault)
        {
            return Fails(fault);
        }

        var sum = Sum.Of(goal.Terms.GroupBy(x => x.J)
            .Select(row => goal.T.Pow(-row.Key) * Sum.Of(row.Select(x => x.C * goal.T.Pow(x.M))).Dilate(goal.Prime)));
        return Needs(new Vanishing(sum - Series.One, Modulus.Exact));
    }
}
