using CongruenceCheck.Arithmetic;
using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Rendering.Typesetting;
using CongruenceCheck.Search;
using CongruenceCheck.Search.Primes;
using static CongruenceCheck.Rendering.Latex.LatexWriter;

namespace CongruenceCheck.Rendering.Latex;

// The law of each kind of atom at a prime p. The primes given are those at which the proof uses it.
internal sealed partial class LatexProof
{
    /// <summary>The number that is squared in an exponent of a theta series.</summary>
    private string Y => letters.For("y", "v");

    /// <summary>An exponent of a theta series, without the factor that all of them share.</summary>
    private Expr T => Build.Name(letters.For("t", "s"));

    private Expr Divisor => Build.Name(letters.For("delta", "d"));

    private Expr Lambda(Atom atom) => Build.Name($"{letters.For("lambda", "mu")}{Place(_atoms, KeyOf(atom))}");

    private static Expr Legendre(Expr above, Expr p) => Build.Call(Function.Kronecker, above, p);

    /// <summary>The integer with no square factor that has the same symbols.</summary>
    private static Rational SquareFree(Rational x) =>
        Integers.Factor((long)BigInteger.Abs(x.Numerator * x.Denominator))
            .Aggregate((Rational)x.Sign, (product, power) => product * (power.Exponent % 2 == 0 ? 1 : power.Prime));

    private void Law(Atom atom, Expr p, List<Prime> primes, bool needsLowering)
    {
        switch (atom)
        {
            case ThetaProduct { Factors: [] }:
                _writer.Write($"The coefficient {InText(CoefficientOf(atom, X))} is $0$ unless ${Tex(X)} = 0$.");
                break;
            case ThetaProduct product:
                ThetaLaw(product, p);
                _writer.Write(needsLowering ? Lowering(product, p, primes) : "");
                break;
            case DivisorSum sum:
                DivisorLaw(sum, p);
                break;
            default:
                EigenformLaw(atom, p, primes);
                break;
        }
    }

    /// <summary>The exponents are this times the values of a square, or of a primitive form in two squares.</summary>
    private static Rational UnitOf(ThetaProduct atom) =>
        atom.Unit / (atom.Factors[^1].Alpha / atom.Factors[0].Alpha).Denominator;

    /// <summary>The numbers that are squared in an exponent.</summary>
    private List<Expr> Roots(ThetaProduct atom) => atom.Factors.Length == 1
        ? [Build.Name(Y)]
        : [Build.Name(Y + "1"), Build.Name(Y + "2")];

    private void ThetaLaw(ThetaProduct atom, Expr p)
    {
        var (unit, roots) = (UnitOf(atom), Enumerate(Roots(atom).Select(InText)));
        var form = Build.SumOf(atom.Factors.Zip(Roots(atom), (x, y) => Scaled(x.Alpha / unit, Build.Power(y, 2))));
        var vanishes = $"${Tex(CoefficientOf(atom, Scaled(unit * GrainOf(atom), T)))} = 0$";
        _writer.Write($"Each exponent of {InText(Build.ProductOf(atom.Factors.Select(NameOf)))} is "
            + $"{InText(Scaled(unit, form))}, for {(atom.Factors.Length == 1 ? "an integer" : "integers")} {roots}.");
        if (atom.Factors is not [var first, var second])
        {
            _writer.Write($"So {vanishes} unless {InText(T)} is the square of an integer.");
            return;
        }

        var discriminant = Build.Number(SquareFree(-first.Alpha / second.Alpha));
        _writer.Write($"Since ${Tex(Legendre(discriminant, p))} = -1$, the prime {InText(p)} divides {InText(form)} "
            + $"only if it divides both {roots}. So {vanishes} if {InText(p)} divides {InText(T)} to an odd power.");
    }

    private string Lowering(ThetaProduct atom, Expr p, List<Prime> primes)
    {
        int? SignAt(Prime prime) => atom.Factors.Aggregate((int?)1, (sign, x) => sign * x.SignAt(prime.Value));
        var signs = primes.Select(SignAt).Distinct().ToList();
        if (signs is [null])
        {
            return "";
        }

        var (unit, epsilon) = (UnitOf(atom) * GrainOf(atom), Build.Name(letters.For("epsilon", "kappa")));
        var lowered = Build.ProductOf(
            signs is [{ } only] ? Build.Number(only) : epsilon,
            Build.Power(p, atom.Factors.Sum(theta => theta.Degree)),
            CoefficientOf(atom, Scaled(unit, T)));
        var period = Integers.Lcm(atom.Factors.Select(theta => (BigInteger)theta.Period));
        var sign = $@", where ${Tex(epsilon)} = \pm 1$ depends only on {InText(p)} modulo ${period}$";
        return $"{(signs.Contains(null) ? "For the primes at which we need it, multiplying" : "Multiplying")} "
            + $"{Enumerate(Roots(atom).Select(InText))} by {InText(p)} takes terms to terms, and changes all their "
            + $"signs alike. So ${Tex(CoefficientOf(atom, Scaled(unit, Build.Power(p, 2), T)))} = {Tex(lowered)}$ "
            + $"whenever {InText(Build.ProductOf(p, T))} is an integer{(signs is [_] ? "" : sign)}.";
    }

    /// <summary>The character of a discriminant, at a number.</summary>
    private static Expr Character(int discriminant, Expr at) =>
        discriminant == 1 ? Build.One : Legendre(Build.Number(discriminant), at);

    /// <summary>What the divisor d of x adds to the coefficient of a divisor sum.</summary>
    private static Expr DivisorTerm(DivisorSum atom, Expr x, Expr d) => Build.ProductOf(
        Character(atom.Chi, d),
        Character(atom.Psi, Build.Fraction(x, d)),
        Build.Power(x, atom.Derivatives),
        Build.Power(d, atom.Weight - 1));

    private void DivisorLaw(DivisorSum atom, Expr p)
    {
        var (d, j) = (Divisor, atom.Derivatives);
        var eigenvalue = Build.SumOf(
            Build.ProductOf(Character(atom.Psi, p), Build.Power(p, j)),
            Build.ProductOf(Character(atom.Chi, p), Build.Power(p, j + atom.Weight - 1)));
        _writer.Write($"The coefficient {InText(CoefficientOf(atom, X))} is the sum of "
            + $"{InText(DivisorTerm(atom, X, d))} over the divisors "
            + $"{InText(d)} of {InText(X)}. So, for all integers {InText(X)},");
        _writer.Display(".", HeckeRelation(atom, atom.Hecke, p, eigenvalue, Build.One, modulus: null));
    }

    private void EigenformLaw(Atom atom, Expr p, List<Prime> primes)
    {
        var form = LawsFacts.FormOf(atom)!;
        var (name, lambda, hecke, prime) = (NameOf(form), Lambda(form), form.Hecke, primes[0]);
        var modulus = prime.IsFixed && !form.IsAlone ? ModulusOf(prime.Modulus) : null;
        if (atom is Alternated)
        {
            _writer.Write($"Changing the sign of every second {InText(CoefficientOf(atom, X))} gives");
            DisplayWithNames([([Shown(name)], _syntax.Write(form.Series))]);
        }

        var image = $@"\mathrm{{T}}_{{{Tex(p)}}} {Tex(name)}";
        var multiple = Tex(Build.ProductOf(lambda, name));
        var (denominator, step) = (form.Denominator, Build.Power(p, hecke.Reach));
        _writer.Write($"The series {InText(name)} is {Kind(form)}. {PartsOf(form)} {Cite.Hecke} applies to it at "
            + $"{InText(p)}"
            + (denominator.IsOne ? "." : $@", since ${Tex(step)} \equiv 1 \pmod{{{denominator}}}$."));
        _writer.Write(form.IsAlone
            ? $"By its part~(b), ${image} = {multiple}$ for a number {InText(lambda)}."
            : $"For the number {InText(lambda)} below, the coefficients of ${image} - {multiple}$ vanish"
                + (modulus is null ? "" : $" modulo {InText(modulus)}")
                + $" through the exponent {Inline(form.Bound)}. So all of them do, by {Cite.Sturm}.");

        // At −q, multiplying an exponent by a power m of p may change the parity of its distance from the first.
        var change = Scaled(form.Series.Least, Plus(step, -1));
        var changes = atom is Alternated && primes.Exists(
            x => !((BigInteger.Pow(x.Value, hecke.Reach) - 1) * form.Series.Least).Numerator.IsEven);
        var sign = changes ? new Expr.Power(Build.Number(-1), change) : Build.One;
        _writer.Write($"So, for all integers {InText(X)},");
        _writer.Display(".", HeckeRelation(atom, hecke, p, lambda, sign, modulus));
        Eigenvalue(form, p, primes);
    }

    private List<Piece> HeckeRelation(Atom atom, HeckeLaw law, Expr p, Expr eigenvalue, Expr sign, Expr? modulus)
    {
        var (step, h) = (Build.Power(p, law.Reach), law.Weight.Floor);
        var discriminant = SquareFree(law.Discriminant * GrainOf(atom));
        var (own, lower) = (CoefficientOf(atom, X), CoefficientOf(atom, Build.Fraction(X, step)));

        // The law of a divisor sum also holds at the primes of its characters, where a square factor matters.
        var character = atom is DivisorSum sum ? Character(sum.Chi * sum.Psi, p) : Character(law, p);
        Expr[] others = law.Weight.IsInteger
            ? [Build.ProductOf(character, Build.Power(p, h - 1), lower)]
            :
            [
                Build.ProductOf(sign, Legendre(Scaled(discriminant, X), p), Build.Power(p, h - 1), own),
                Build.ProductOf(Build.Power(p, 2 * h - 1), lower),
            ];
        Expr[] sides =
        [
            Build.SumOf([CoefficientOf(atom, Build.ProductOf(step, X)), .. others]),
            Build.ProductOf(sign, eigenvalue, own),
        ];
        return ClaimLayout.Chain(sides.Select(Shown), modulus);
    }

    private static Expr Character(HeckeLaw law, Expr p) =>
        law.Weight.IsInteger && SquareFree(law.Discriminant) is var discriminant && discriminant != 1
            ? Legendre(Build.Number(discriminant), p)
            : Build.One;

    private void Eigenvalue(Eigenform form, Expr p, List<Prime> primes)
    {
        var (lambda, modulus) = (Lambda(form), primes[0].Modulus);
        if (form.Eigenvalue(primes[0]) is not { } first)
        {
            return;
        }

        string Is(Rational value) => Inline(ClaimLayout.Chain(
            [Shown(lambda), Typesetter.Text.Set(Folding.Literal(value))], ModulusOf(modulus)));
        if (primes[0].IsFixed)
        {
            _writer.Write($"The case ${Tex(X)} = {Tex(Build.Number(form.Series.Least * GrainOf(form)))}$ gives "
                + $"{Is(first.Constant!.Value)}.");
            return;
        }

        var law = form.Hecke;
        var (character, power) = (Character(law, p), Build.Power(p, law.Reach * (law.Weight - 1)));
        var (cusp, value) = form.Series.Least.IsZero
            ? (@"\infty", Build.SumOf(Build.One, Build.ProductOf(character, power)))
            : ("0", Build.SumOf(character, power));
        var residues = modulus.IsExact ? []
            : primes.Select(x => form.Eigenvalue(x)!.Constant!.Value.Mod(modulus.Working)!.Value).Distinct().ToList();
        _writer.Write($"The form does not vanish at the cusp ${cusp}$, so ${Tex(lambda)} = {Tex(value)}$ by part~(c)."
            + (residues is [var only] ? $" For our primes, {Is(only)}." : ""));
    }
}
