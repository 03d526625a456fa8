using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>What the cases of a claim about a prime have in common, when they are argued as one.</summary>
/// <param name="Class">The residue of the indices modulo the step; null where they are not integers.</param>
/// <param name="Symbol">(R/p).</param>
/// <param name="Signs">The values of the periodic signs in the factors.</param>
internal sealed record Situation(long? Class, int Symbol, ImmutableArray<Rational> Signs);

/// <summary>
/// Reads each index I of a claim about a prime as I + Shift = p^e R, with one R for all, and finds the situations that
/// occur. R may have a further factor m² ≥ 1, which adds an even number to each e and keeps (R/p).
/// </summary>
internal sealed class PrimeReading
{
    private readonly Samples _samples;
    private readonly QuadraticClass? _quadratic;
    private readonly Dictionary<BigInteger, List<Situation>> _known = [];

    /// <exception cref="HypothesisException">The claim cannot be read in this way.</exception>
    public PrimeReading(PrimeGoal goal, Rational shift, long step)
    {
        (Goal, Shift, Step) = (goal, shift, step);
        var variables = goal.Variables;
        Arguments = [.. goal.Sum.Terms.Select(x => x.Index is null ? null : Argument.Of(x.Index + shift, variables))];
        var arguments = Arguments.OfType<Argument>().ToList();
        var rest = arguments[0].Rest;
        var exponents = arguments.Select(argument => argument.K).OfType<Unknown>().Distinct().ToList();
        if (step < 1 || exponents.Count > 1 || !arguments.TrueForAll(argument => argument.Rest.IsSame(rest)))
        {
            throw new HypothesisException("the shifted indices are not one polynomial times powers of the prime");
        }

        K = exponents.FirstOrDefault();
        bool IsSquare(PowerOf x) => x.Unknown != variables.P && x.Degree % 2 == 0 && Squares.Root(x.Base) is not null
            && (x.Degree == 0 || variables.First(x.Unknown) >= 1);
        bool IsCommon(PowerOf x) => rest.Terms.All(term => term.Powers.Contains(x));
        SquareFactors = [.. rest.Terms[0].Powers.Where(IsSquare).Where(IsCommon)];
        Rest = ExponentialPolynomial.Sum(
            rest.Terms.Select(term => Polynomials.Product(term.Coefficient, term.Powers.Except(SquareFactors))));

        _samples = new(variables);
        _samples.Watch(rest * new Rational(1, step), K);
        _samples.Watch(Rest * new Rational(1, variables.FixedPrime ?? 1), null);
        _quadratic = variables.P is null ? null : new(variables, Rest);
        Factors = new(this, _quadratic, _samples);
        (AllowsK, PeriodInK) = K is Unknown.Variable k ? _samples.Own(k.Name) : (_ => true, 1);
        Constraints = [.. Constraint.In(this)];

        // A fixed prime in the shift or the step would make it matter whether an index is an integer at that prime.
        var isBelowOne = arguments.Exists(argument => argument.Power < 0);
        if (variables.FixedPrime is { } p && ((shift.Denominator % p).IsZero || (isBelowOne && (step % p).IsZero)))
        {
            throw new HypothesisException("the prime is in a denominator of the shift or of an index");
        }

        Period = variables.P is null ? 1 : PeriodInP();
    }

    public PrimeGoal Goal { get; }

    public Rational Shift { get; }

    public long Step { get; }

    /// <summary>One for each term; null for a term that is a plain number.</summary>
    public ImmutableArray<Argument?> Arguments { get; }

    /// <summary>The variable in the exponent of p, if any.</summary>
    public Unknown? K { get; }

    public BigInteger FirstK => K is null ? 0 : Goal.Variables.First(K)!.Value;

    /// <summary>The factors m² and b^(2j) of every argument.</summary>
    public ImmutableArray<PowerOf> SquareFactors { get; }

    /// <summary>R, without those.</summary>
    public ExponentialPolynomial Rest { get; }

    public Factors Factors { get; }

    public Func<BigInteger, bool> AllowsK { get; }

    /// <summary>A period of the conditions on k alone.</summary>
    public BigInteger PeriodInK { get; }

    public ImmutableArray<Constraint> Constraints { get; }

    /// <summary>The situations at a prime that does not divide this depend only on its residue modulo this.</summary>
    public BigInteger Period { get; }

    public List<Situation> SituationsAt(Prime prime)
    {
        var sampled = _known.Remember(
            prime.Value % _samples.PeriodInP,
            () => [.. _samples.At(prime.Value).Select(sample => SituationOf(sample, prime))
                .DistinctBy(x => (x.Class, x.Symbol, string.Join(' ', x.Signs)))]);
        return _quadratic is null
            ? sampled
            : [.. sampled.SelectMany(_ => _quadratic.At(prime), (x, s) => x with { Symbol = s })];
    }

    /// <summary>The residue of the index x − Shift modulo the step; null if its denominator is no power of p.</summary>
    public long? ClassOf(Rational x, Prime prime) => x - Shift is var index
        && BigInteger.ModPow(prime.Value, index.Denominator.GetBitLength(), index.Denominator).IsZero
            ? (long)index.Mod(Step)!.Value
            : null;

    private BigInteger PeriodInP()
    {
        var coefficients = Constraints.Select(x => x.Coefficient).Concat(Factors.Coefficients.Values).ToList();
        IEnumerable<Rational> constants =
        [
            Step,
            Shift.Denominator,
            .. SquareFactors.Select(x => x.Base),
            .. _quadratic!.Constants,
            .. coefficients.Select(x => x.Rest),
        ];
        var ofClasses = coefficients.Select(x => Step * x.Rest.Denominator).Append(_samples.PeriodInP);
        return Integers.Lcm(constants.Select(Prime.PeriodOf).Concat(ofClasses));
    }

    private Situation SituationOf(ImmutableArray<KeyValuePair<string, BigInteger>> sample, Prime prime)
    {
        var point = _samples.PointAt(sample);
        var k = K is null ? 0 : (int)(point.Number(K).Numerator - FirstK);
        var rest = point.Number(Rest);
        var whole = rest * point.Number(Polynomials.Product(1, SquareFactors));
        Rational Value(Argument x) => whole * ((Rational)prime.Value).Pow(x.Slope * k + x.Power);
        var classes = Arguments.OfType<Argument>().Select(x => ClassOf(Value(x), prime)).Distinct().ToList();
        return classes is [var only]
            ? new(only, prime.IsFixed ? prime.Symbol(rest) : 0, [.. Factors.Signs.Select(x => point.Number(x))])
            : throw new HypothesisException($"the indices do not lie in one class modulo {Step}");
    }
}
