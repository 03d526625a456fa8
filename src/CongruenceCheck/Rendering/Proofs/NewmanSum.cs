using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Forms;

namespace CongruenceCheck.Rendering.Proofs;

/// <summary>
/// A sum of eta quotients, as one of them times Constant + Σ c·X. Each X meets Newman's conditions on Γ₀(Level), so it
/// is a modular function there, and Ligozat's formula gives its orders at the cusps.
/// </summary>
internal sealed record NewmanSum(
    EtaForm Divisor, Rational Constant, ImmutableArray<(Rational Coefficient, EtaForm Quotient)> Terms, long Level)
{
    private const int MostQuotients = 30;
    private const int MostDivisors = 24;
    private const int MostTerms = 20_000;

    /// <summary>The denominators of the cusps other than ∞.</summary>
    public IEnumerable<long> Denominators => Integers.Divisors(Level).SkipLast(1);

    /// <summary>The most poles that the sum can have away from ∞, and so the last exponent to check.</summary>
    public Rational Bound => -Rational.Sum(Denominators.Select(d => CuspsOver(d) * LeastOrder(d)));

    /// <summary>Null unless the form is such a sum, and short enough to print.</summary>
    public static NewmanSum? Of(Term form) => Outcome.Of<NewmanSum>(() =>
    {
        var terms = SumForm.Split(form).OrderBy(term => term.Form.Least).ToList();
        if (terms.Count is < 2 or > MostQuotients || terms.Exists(x => x.Form is not EtaForm { Generalised: [] }))
        {
            return new Obstacle.NotApplicable("this is no short sum of eta quotients");
        }

        // The terms of a form have one weight, and exponents that agree mod 1: two of Newman's four conditions.
        var divisor = (EtaForm)terms[0].Form;
        var quotients = terms.Skip(1)
            .Select(x => (x.Coefficient, Quotient: EtaForm.Of(((EtaForm)x.Form).Factors * divisor.Factors.Pow(-1))))
            .ToImmutableArray();
        var subscripts = Integers.Lcm(quotients.Select(x => x.Quotient.Factors.EulerLevel));
        var level = Integers.Divisors(24).Select(multiple => multiple * subscripts)
            .First(n => quotients.All(x => SumAtZero(x.Quotient, n) % 24 == 0));
        Limits.Require(Integers.Divisors(level).Length <= MostDivisors, "the number of cusps");
        return quotients.All(x => PrimesOfProduct(x.Quotient).All(power => power.Exponent % 2 == 0))
            ? new NewmanSum(divisor, terms[0].Coefficient, quotients, level)
            : new Obstacle.FailedHypothesis("a quotient has a character");
    }).Value;

    /// <summary>Σ (N/δ) r.</summary>
    public static long SumAtZero(EtaForm quotient, long level) =>
        quotient.Factors.Euler.Sum(x => level / x.Key * x.Exponent);

    /// <summary>The factorisation of ∏ δ^|r|.</summary>
    public static IEnumerable<(long Prime, long Exponent)> PrimesOfProduct(EtaForm quotient) =>
        from factor in quotient.Factors.Euler
        from power in Integers.Factor(factor.Key)
        group power.Exponent * Math.Abs(factor.Exponent) by power.Prime into exponents
        orderby exponents.Key
        select (exponents.Key, exponents.Sum());

    /// <summary>How many cusps have the denominator d.</summary>
    public long CuspsOver(long d) => Integers.Factor(Integers.Gcd(d, Level / d))
        .Aggregate(Integers.Gcd(d, Level / d), (count, power) => count / power.Prime * (power.Prime - 1));

    /// <summary>Ligozat's order at a cusp with the denominator d, in its local variable.</summary>
    public Rational Order(EtaForm quotient, long d) =>
        new CuspOrders(new(1, d)).Of(quotient) * Level / Integers.Gcd(d * d, Level);

    /// <summary>The least order of a term, the constant included.</summary>
    public Rational LeastOrder(long d) => Terms.Select(x => Order(x.Quotient, d)).Append(0).Min();

    /// <summary>Whether each coefficient through the bound is seen to be 0, or a multiple of the modulus.</summary>
    public bool ChecksOut(Modulus modulus)
    {
        var sum = Series.Constant(Constant) + Sum.Of(Terms.Select(x => x.Coefficient * x.Quotient.Series));
        var expander = new Expander(new(50 * MostTerms));
        return Bound <= MostTerms
            && Outcome.Of<Rational?[]>(() => new[] { expander.FirstNonMultiple(sum, Bound, modulus) }).Value is [null];
    }
}
