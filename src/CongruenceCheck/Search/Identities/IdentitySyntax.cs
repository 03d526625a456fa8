using CongruenceCheck.Algebra;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Search.Identities;

/// <summary>
/// States an identity as papers do: a few products in Ramanujan's way, or else a common factor times polynomials
/// in t. The powers of t stand in order, which also lets the kernel share them.
/// </summary>
internal sealed class IdentitySyntax
{
    public const int MostProducts = 3;

    private readonly RamanujanKolbergIdentity _identity;
    private readonly List<Definition> _definitions;
    private readonly Dictionary<Block, Expr> _names = new() { [Block.One] = Build.One };

    private IdentitySyntax(RamanujanKolbergIdentity identity, ImmutableArray<Definition> where) =>
        (_identity, _definitions) = (identity, [.. where]);

    private bool IsShort => IsWrittenOut(_identity);

    /// <summary>The identity as a self-contained claim.</summary>
    public static Claim Claim(RamanujanKolbergIdentity identity, NamedProgression progression)
    {
        var syntax = new IdentitySyntax(identity, progression.Where);
        var sifts = identity.Orbit.Select(offset => Build.AsSeries((progression with { Offset = offset }).Syntax));
        var (prefactor, right) =
            syntax.IsShort ? (Build.One, syntax.Products()) : (syntax.Prefactor(), syntax.Polynomials());
        var left = Build.ProductOf(sifts.Prepend(prefactor));
        return Build.Claim(left, right, identity.Modulus, [.. syntax._definitions]);
    }

    /// <summary>A self-contained series that equals the product over the orbit.</summary>
    public static DefinedSeries Solved(RamanujanKolbergIdentity identity)
    {
        var syntax = new IdentitySyntax(identity, []);
        var body = syntax.IsShort
            ? syntax.Products()
            : Build.ProductOf(Build.Of(identity.Prefactor.Pow(-1)), syntax.Polynomials());
        return Build.Defined(body, syntax._definitions);
    }

    /// <summary>Whether the right side is products that are written out: a few, or any that have no t.</summary>
    public static bool IsWrittenOut(RamanujanKolbergIdentity identity) =>
        (identity.Terms.Length <= MostProducts || identity.T == Block.One)
        && identity.Terms.All(
            term => term.Generator.Bare?.Series is Monomial && (term.Power == 0 || identity.T.Series is Monomial));

    private Expr Products() => Build.SumOf(_identity.Terms
        .Select(term => term.Coefficient * (_identity.T.Series.Pow(term.Power) * term.Generator.Series))
        .Select(product => Build.Of((Monomial)product * _identity.Prefactor.Pow(-1))));

    private Expr Prefactor() =>
        _identity.Prefactor.IsConstant ? Build.One : Define("y", Build.Of(_identity.Prefactor), numbered: false);

    private Expr Polynomials()
    {
        var factor = _identity.Modulus.IsZero
            ? _identity.CommonFactor
            : _identity.Terms.Select(term => term.Coefficient).Aggregate(Rational.Gcd);
        var groups = _identity.Terms.GroupBy(term => term.Generator).OrderBy(terms => terms.Key.Order).ToList();
        _names[_identity.T] = Define("t", _identity.T.Syntax, numbered: false);

        // Generators that are blocks get their names first, since the others may use them.
        var names = groups.OrderBy(x => x.Key.Bare is null).ToDictionary(x => x.Key, x => Name(x.Key));
        Expr Polynomial(IEnumerable<BasisTerm> terms) =>
            Build.SumOf(terms.Select(term => Build.Multiple(term.Coefficient / factor, PowerOfT(term.Power))));
        var sum = Build.SumOf(groups.Select(terms => Build.ProductOf(Polynomial(terms), names[terms.Key])));
        return Build.Multiple(factor, sum);
    }

    private Expr PowerOfT(int exponent) => Build.Power(_names[_identity.T], exponent);

    private Expr Name(Combination generator)
    {
        if (generator.Bare is { } block)
        {
            return Name(block, "g");
        }

        var denominator = Integers.Lcm(generator.Terms.Select(x => x.Coefficient.Denominator));
        var sum = Build.SumOf(generator.Terms.Select(
            x => Build.Multiple(x.Coefficient * denominator, PowerOfT(x.Power), Name(x.Block, "u"))));
        return Define("g", Build.Fraction(sum, Build.Number(denominator)), numbered: true);
    }

    private Expr Name(Block block, string letter) =>
        _names.TryGetValue(block, out var name) ? name : _names[block] = Define(letter, block.Syntax, numbered: true);

    private Expr Define(string letter, Expr body, bool numbered)
    {
        var name = Enumerable.Range(numbered ? 1 : 0, _definitions.Count + 1)
            .Select(i => i == 0 ? letter : $"{letter}{i}")
            .First(candidate => !_definitions.Exists(definition => definition.Name == candidate));
        _definitions.Add(new(name, body));
        return Build.Name(name);
    }
}
