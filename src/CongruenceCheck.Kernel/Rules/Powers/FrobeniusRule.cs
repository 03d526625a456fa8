using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// For a congruence between products, modulo a power M of a prime p, which may be a variable. If P is a power of p and
/// M divides pe, then f_(dP)^e ≡ f_d^(Pe) (mod M); see <see cref="Frobenius"/>. The rule lowers each subscript of the
/// quotient of two sides for which this is seen. The exponents must then cancel.
/// </summary>
internal sealed record FrobeniusRule : Rule<Statement>
{
    protected override Outcome<IGoal[]> Reduce(Statement goal, ProofContext context)
    {
        if (goal is not { Body: Body.OfSeries body, Modulus: { } modulus })
        {
            return DoesNotApply("this is not a congruence between series");
        }

        foreach (var parameters in Parameters.Of(goal, context.Expander))
        {
            if (PrimePower.Of(parameters.Put(modulus.Value), parameters) is not { } power)
            {
                return Fails("the modulus is not seen to be a power of one prime");
            }

            var sides = Factor.Sides(body).Select(side => Split(Factor.Of(side, parameters), parameters)).ToList();
            var last = sides[^1];
            foreach (var side in sides[..^1])
            {
                if (!side.Others.Equals(last.Others) || !side.Others.Subexpressions().All(HasNoDenominator)
                    || (side.PowerOfQ + -last.PowerOfQ).Constant != 0)
                {
                    return Fails("the sides are not products of f_d times one series with integer coefficients");
                }

                var quotient = Collect(side.Etas.Concat(last.Etas.Select(x => x with { Exponent = -x.Exponent })));
                if (Collect(quotient.Select(power.Lower)).Count > 0)
                {
                    return Fails("the sides do not become equal when f_dp^e is replaced by f_d^(pe) where it may be");
                }
            }
        }

        return Needs();
    }

    private static bool HasNoDenominator(Series series) =>
        series is Monomial { Coefficient.IsInteger: true } or Leaf or Sum or Product or Dilation or Sift or Tail;

    private static Side Split(List<Factor> factors, Parameters parameters)
    {
        var side = new Side(Rational.Zero, [], Series.One);
        foreach (var factor in factors)
        {
            var head = Product.Split(factor.Base).Head;
            var etas = head.Factors.Euler.Select(
                x => new EulerPower(factor.Dilation * (Rational)x.Key, factor.Exponent * (Rational)x.Exponent));
            var taken = new Monomial(1, head.Least, InfiniteProduct.OfEuler(head.Factors.Euler));
            var left = factor with { Base = factor.Base * taken.Pow(-1) };
            var others = left.Base.Equals(Series.One) ? Series.One
                : left is { Dilation.Constant: not null, Exponent.Constant: { } e } ? left.Pow(e, parameters)
                : throw new HypothesisException("a factor that varies is not an eta quotient");
            var powerOfQ = side.PowerOfQ + factor.Dilation * factor.Exponent * head.Least;
            side = new(powerOfQ, [.. side.Etas, .. etas], side.Others * others);
        }

        return side;
    }

    private static List<EulerPower> Collect(IEnumerable<EulerPower> powers)
    {
        List<EulerPower> collected = [];
        foreach (var power in powers)
        {
            var like = collected.Find(x => x.Subscript.Over(power.Subscript) == 1);
            collected.Remove(like!);
            collected.Add(like is null ? power : power with { Exponent = like.Exponent + power.Exponent });
        }

        return collected.FindAll(power => power.Exponent.Constant != 0);
    }

    /// <summary>A power of q, times powers of the f_d, times a fixed series.</summary>
    private sealed record Side(ExponentialPolynomial PowerOfQ, List<EulerPower> Etas, Series Others);

    private sealed record EulerPower(ExponentialPolynomial Subscript, ExponentialPolynomial Exponent);

    /// <summary>A modulus that is always a power of one prime, which is a number or a variable.</summary>
    private sealed record PrimePower(PolynomialTerm Modulus, PolynomialTerm Prime, Parameters Parameters)
    {
        public static PrimePower? Of(ExponentialPolynomial modulus, Parameters parameters)
        {
            if (!modulus.IsNatural() || modulus.Terms is not [var term])
            {
                return null;
            }

            var numbers = term.Powers.Select(x => x.Base).Append(term.Coefficient)
                .SelectMany(x => new Modulus(x.Numerator).PrimePowers()).Select(x => new PolynomialTerm(x.Base, []));
            var variables = term.Powers.Select(x => parameters.PrimeOf(x.Unknown)).OfType<Unknown>()
                .Select(prime => new PolynomialTerm(1, [new(prime, 1, 1)]));
            return numbers.Concat(variables).Select(prime => new PrimePower(term, prime, parameters))
                .FirstOrDefault(power => Divides(term, power.PartOf(term)));
        }

        /// <summary>f_(dP)^e as f_d^(Pe) if the modulus divides pe, and otherwise as it is.</summary>
        public EulerPower Lower(EulerPower power)
        {
            var (subscript, exponent) = (power.Subscript.Terms, power.Exponent.Terms);
            var part = subscript.Select(PartOf).FirstOrDefault(part => subscript.All(term => Divides(part, term)));
            if (part is null || !exponent.All(term => Divides(Modulus, term * Prime)))
            {
                return power;
            }

            var lowered = subscript.Select(term => Polynomial(term * Inverse(part))).Aggregate((x, y) => x + y);
            return new(lowered, power.Exponent * Polynomial(part));
        }

        private static PolynomialTerm Inverse(PolynomialTerm term) =>
            new(1 / term.Coefficient, [.. term.Powers.Select(x => new PowerOf(x.Unknown, -x.Degree, 1 / x.Base))]);

        private static bool Divides(PolynomialTerm divisor, PolynomialTerm term) =>
            (term.Coefficient / divisor.Coefficient).IsInteger && divisor.Powers.All(x =>
                (term.PowerOf(x.Unknown).Base / x.Base).IsInteger
                && term.Powers.Where(y => y.Unknown == x.Unknown).Sum(y => y.Degree) >= x.Degree);

        private static ExponentialPolynomial Polynomial(PolynomialTerm term) => term.Powers.Aggregate(
            (ExponentialPolynomial)term.Coefficient,
            (product, x) => product * ExponentialPolynomial.Power(x.Unknown, (Rational)x.Degree, 0)
                * ExponentialPolynomial.Power(x.Base, x.Unknown, 0));

        /// <summary>The power of the prime that a term shows.</summary>
        private PolynomialTerm PartOf(PolynomialTerm term)
        {
            Rational Part(Rational x) =>
                Prime.Powers.IsEmpty ? Prime.Coefficient.Pow(x.Valuation(Prime.Coefficient.Numerator)) : 1;
            int Degree(PowerOf x) => Prime.Powers.Any(p => p.Unknown == Parameters.PrimeOf(x.Unknown)) ? x.Degree : 0;
            var powers = term.Powers.Select(x => new PowerOf(x.Unknown, Degree(x), Part(x.Base)));
            return new(Part(term.Coefficient), [.. powers]);
        }
    }
}
