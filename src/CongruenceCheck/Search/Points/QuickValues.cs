using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Syntax;
using Assignment = System.Collections.Immutable.ImmutableArray<
    System.Collections.Generic.KeyValuePair<string, System.Numerics.BigInteger>>;

namespace CongruenceCheck.Search.Points;

/// <summary>
/// The values of numbers, conditions and sequences in one case: a fast twin of the kernel's
/// <see cref="Kernel.Conditions.Point"/>, which looks coefficients up in tables. A value is null if it is out of reach.
/// Where a modulus is given, a value need only be congruent to the true one; the modulus 0 asks for the true one.
/// </summary>
internal sealed class QuickValues(Scope scope, Assignment at, CoefficientTables tables, Expander expander)
{
    /// <summary>A power with more bits than this is out of reach.</summary>
    private const int LongestPower = 20_000;

    private List<(Sequence.Coefficients Term, IndexLine? Line)>? _lines;
    private List<(string Name, BigInteger Modulus, CoefficientTable? Table)>? _tables;

    public Assignment At => at;

    /// <summary>The value of n; null among the ranges, where n may not stand.</summary>
    public BigInteger? N { get; set; }

    /// <summary>The kernel's own evaluator for this case, which is slow.</summary>
    public Evaluator Evaluator => field ??= new(scope, at, expander);

    public bool? Meets(Hypothesis hypothesis) => hypothesis.Negated ^ hypothesis switch
    {
        Hypothesis.Among x => IsAmong(x),
        _ => Number(hypothesis.Left.Value, 0) is { } value ? value.IsInteger && Squares.Root(value) is not null : null,
    };

    /// <summary>Whether all conditions hold. One that is out of reach or fails hides those after it.</summary>
    public bool? MeetsAll(ImmutableArray<Hypothesis> hypotheses)
    {
        foreach (var hypothesis in hypotheses)
        {
            if (Meets(hypothesis) is not true and var answer)
            {
                return answer;
            }
        }

        return true;
    }

    public BigInteger? Integer(Quantity x, BigInteger modulus = default) => Number(x.Value, modulus) switch
    {
        null => null,
        { IsInteger: true } value => value.Numerator,
        _ when !modulus.IsZero => Integer(x),
        var value => throw Evaluator.Fault(x.Syntax, $"is {value}, but an integer is needed here"),
    };

    /// <summary>The value of a modulus; 0 if there is none.</summary>
    public BigInteger? Modulus(Quantity? modulus) => modulus is null ? BigInteger.Zero : Integer(modulus) switch
    {
        { Sign: <= 0 } => Evaluator.ModulusOf(modulus).Base,
        var value => value,
    };

    public Rational? Number(ExponentialPolynomial polynomial, BigInteger modulus)
    {
        var sum = Rational.Zero;
        foreach (var (coefficient, powers) in polynomial.Terms)
        {
            // Residues may be multiplied only if no factor divides by a prime of the modulus.
            var value = Product(coefficient, powers, modulus, out var hasFraction);
            if ((hasFraction && !modulus.IsZero ? Product(coefficient, powers, 0, out _) : value) is not { } term)
            {
                return null;
            }

            sum += term;
        }

        return sum;
    }

    public Rational? Value(Sequence sequence, BigInteger modulus)
    {
        switch (sequence)
        {
            case Sequence.Coefficients x:
                return Line(x) is not { } line ? null
                    : line.At(N!.Value) is { } index ? Coefficient(x.Series.Text, x.Series.Position, index, modulus)
                    : Rational.Zero;
            case Sequence.Multiple x:
                if (Number(x.Factor.Value, modulus) is not { } factor)
                {
                    return null;
                }

                var operand = Value(x.Operand, IsIntegral(factor, modulus) ? modulus : 0);
                return operand is { } known && !IsIntegral(known, modulus)
                    ? Number(x.Factor.Value, 0) * operand
                    : factor * operand;
            case Sequence.Sum x:
                Rational? sum = Rational.Zero;
                for (var i = 0; i < x.Terms.Length && sum is not null; i++)
                {
                    sum += Value(x.Terms[i], modulus);
                }

                return sum;
            default:
                return Rational.One;
        }
    }

    /// <summary>The index of a coefficient as a function of n.</summary>
    /// <exception cref="InvalidClaimException">It falls as n rises, or is never an integer.</exception>
    public IndexLine? Line(Sequence.Coefficients term)
    {
        _lines ??= [];
        foreach (var known in _lines)
        {
            if (ReferenceEquals(known.Term, term))
            {
                return known.Line;
            }
        }

        var n = N;
        N = 0;
        var offset = Number(term.Index.Value, 0);
        N = 1;
        var step = Number(term.Index.Value, 0) - offset;
        N = n;
        if (step is { } m && (m.Sign < 0 || !(offset!.Value * m.Denominator).IsInteger))
        {
            // The kernel words the fault.
            Evaluator.Index(term.Index);
        }

        _lines.Add((term, step is null ? null : IndexLine.Of(step.Value, offset!.Value)));
        return _lines[^1].Line;
    }

    private static bool IsIntegral(Rational x, BigInteger modulus) =>
        x.IsInteger || modulus.IsZero || Integers.Gcd(x.Denominator, modulus).IsOne;

    private static Rational? Power(Rational? number, Rational? exponent, int position) => (number, exponent) switch
    {
        ({ } x, { IsInteger: true } e) when Rational.Abs(x) == 1 => e.Numerator.IsEven ? 1 : x,
        ({ } x, { } e) when Limits.Bits(x) * BigInteger.Abs(e.Floor) > LongestPower => null,
        ({ IsZero: false } x, { IsInteger: true } e) => x.Pow((int)e.Numerator),
        ({ } x, { } e) => ExponentialPolynomial.Power(x, e, position).Constant,
        _ => null,
    };

    private bool? IsAmong(Hypothesis.Among among)
    {
        if (Modulus(among.Modulus) is not { } modulus)
        {
            return null;
        }

        Rational? Side(Quantity side) => modulus.IsZero ? Number(side.Value, 0) : Integer(side, modulus);
        var left = Side(among.Left);
        foreach (var value in among.Values)
        {
            if (left - Side(value) is not { } difference)
            {
                return null;
            }

            if (modulus.IsZero ? difference.IsZero : (difference.Numerator % modulus).IsZero)
            {
                return true;
            }
        }

        return false;
    }

    private Rational? Product(Rational first, ImmutableArray<PowerOf> powers, BigInteger modulus, out bool hasFraction)
    {
        Rational? product = first;
        hasFraction = !IsIntegral(first, modulus);
        foreach (var (unknown, degree, @base) in powers)
        {
            if (Value(unknown, modulus) is not { } x
                || (@base == 1 ? @base : Power(@base, x, 0)) is not { } exponential)
            {
                return null;
            }

            hasFraction |= !IsIntegral(x, modulus) || !IsIntegral(exponential, modulus);
            product *= (degree == 1 ? x : x.Pow(degree)) * exponential;
        }

        return product;
    }

    private Rational? Value(Unknown unknown, BigInteger modulus) => unknown switch
    {
        Unknown.Variable x => Variable(x.Name),
        Unknown.Power x => Power(Number(x.Base, 0), Number(x.Exponent, 0), x.Position),
        Unknown.Floor x => Number(x.Operand, 0)?.Floor,
        Unknown.FromSeries { Syntax: Expr.Call(Function.Kronecker, [var a, var b]) } =>
            (Integer(a), Integer(b)) is ({ } x, { } y) ? Squares.Kronecker(x, y) : null,
        Unknown.FromSeries { Syntax: Expr.Call(Function.Gcd, [var a, var b]) } =>
            (Integer(a), Integer(b)) is ({ } x, { } y) ? Integers.Gcd(x, y) : null,
        Unknown.FromSeries { Syntax: Expr.Coefficient x } => Coefficient(x, modulus),
        Unknown.FromSeries x => Outcome.Of<Series>(() => Series.Constant(Evaluator.Number(x.Syntax))).Value
            is Monomial constant ? constant.Coefficient : null,
        _ => throw new ArgumentOutOfRangeException(nameof(unknown)),
    };

    private BigInteger? Integer(Expr expr) => Integer(scope.Number(expr));

    private BigInteger Variable(string name)
    {
        foreach (var (variable, value) in at)
        {
            if (variable == name)
            {
                return value;
            }
        }

        // Without a value, the kernel words the fault.
        return name == "n" && N is { } n ? n
            : new Kernel.Conditions.Point(Evaluator, null).Number(new Unknown.Variable(name)).Numerator;
    }

    private Rational? Coefficient(Expr.Coefficient x, BigInteger modulus) =>
        (x.HasFreeN ? Number(scope.Number(x.Index).Value, 0) : Integer(x.Index)) switch
        {
            null => null,
            { IsInteger: true } index => Coefficient(x.Series, x.Position, index.Numerator, modulus),
            _ => Rational.Zero,
        };

    private Rational? Coefficient(string name, int position, BigInteger index, BigInteger modulus)
    {
        _tables ??= [];
        foreach (var known in _tables)
        {
            if (known.Name == name && known.Modulus == modulus)
            {
                return known.Table?[index];
            }
        }

        _tables.Add((name, modulus, tables.Of(name, position, at, modulus)));
        return _tables[^1].Table?[index];
    }
}
