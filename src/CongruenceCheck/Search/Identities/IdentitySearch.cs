using CongruenceCheck.Algebra;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Groups;

namespace CongruenceCheck.Search.Identities;

/// <summary>
/// Radu's Ramanujan–Kolberg algorithm on one group (Smoot's thesis, 2020, chapter 3; on Γ₁, Chen, Du and Zhao,
/// "Finding modular functions for Ramanujan-type identities", 2019): write the orbit product over a module basis.
/// </summary>
/// <param name="expander">Expands the series.</param>
/// <param name="progress">Receives a line as each long step begins.</param>
internal sealed class IdentitySearch(Expander expander, IProgress<string>? progress = null)
{
    /// <summary>Terms past q^0, which catch a given basis that has other poles.</summary>
    private const int SpareTerms = 4;

    private const int HighestMultiplier = 4;

    /// <summary>The user's t and further generators; empty to let search find them.</summary>
    public ImmutableArray<Block> Given { get; init; } = [];

    /// <summary>The modulus to reduce by; 0 for an equation.</summary>
    public BigInteger Modulus { get; init; }

    /// <exception cref="NoIdentityException">The orbit product is not in the span of the basis.</exception>
    public RamanujanKolbergIdentity Solve(OrbitProduct product)
    {
        var group = product.Group;

        RequireBudget(product);
        progress?.Report($"finding a basis on {group}");
        var basis = Given.IsEmpty
            ? BasisSearch.OfEtaQuotients(group, product.Quotients, expander)
            : BasisSearch.OfBlocks(Given, group.Genus, expander);

        progress?.Report($"reducing a pole of order {product.PoleBound} on {group}");
        var sifts = Product.Of(product.Sifts.Select(sift => (StepwiseSift.Shortcut(sift, expander), 1L)));
        var identity = Express(product, sifts, basis) ?? WithMultiplier(product, sifts, basis);
        if (identity is null && Given.IsEmpty && group.Name == CongruenceSubgroup.Gamma0(group.Level).Name)
        {
            BasisSearch.AddSifts(basis, group, product.Subject.Factors);
            identity = Express(product, sifts, basis) ?? WithMultiplier(product, sifts, basis);
        }

        return identity ?? throw NotInTheSpan(basis, group);
    }

    private NoIdentityException NotInTheSpan(ModuleBasis basis, CongruenceSubgroup group)
    {
        var missing = basis.Gaps is { } gaps ? $"{gaps}" : "infinitely many";
        var cause = basis.Gaps == group.Genus
            ? "must then hold a function that is not modular on the group or has a pole besides ∞"
            : $"misses {missing} pole orders where the genus is {group.Genus}";
        return new(
            $"the product is not in the span of the {(Given.IsEmpty ? "functions found" : "given basis")}, "
            + $"which {cause}");
    }

    /// <summary>
    /// The table of powers of t has about 2√n rows of n terms, each with a few bits for each unit of n.
    /// </summary>
    private void RequireBudget(OrbitProduct product)
    {
        try
        {
            var size = Math.Max(1.0, product.PoleBound);
            expander.Budget.Require(2 * size * Math.Sqrt(size), 4 * size);
        }
        catch (OverBudgetException fault)
        {
            throw new OverBudgetException(
                $"on {product.Group}, an orbit of {product.Orbit.Length} gives a pole of order {product.PoleBound}; " +
                fault.Message);
        }
    }

    /// <summary>
    /// The extra multiplier of Smoot's RKE. A module that falls short only at the cusps holds the product times a
    /// power of an eta quotient that vanishes there.
    /// </summary>
    private RamanujanKolbergIdentity? WithMultiplier(OrbitProduct product, Series sifts, ModuleBasis basis)
    {
        Series[] multipliers = [basis.T.Series, product.Quotients.VanishingAtCusps().Series];
        return multipliers.OfType<Monomial>()
            .SelectMany(multiplier => Enumerable.Range(1, HighestMultiplier).Select(k => multiplier.Pow(k)))
            .Distinct()
            .OrderByDescending(power => power.Least)
            .Select(power => Express(product with { Prefactor = product.Prefactor * power }, sifts, basis))
            .FirstOrDefault(identity => identity is not null);
    }

    private RamanujanKolbergIdentity? Express(OrbitProduct product, Series sifts, ModuleBasis basis)
    {
        var order = Math.Max(0, product.PoleBound);
        var function = basis.Expand(product.Prefactor * sifts, order, order + 1 + SpareTerms);
        var content = Rational.Abs(function.Scale * function.Values.Content());
        if (Membership.Express(function, order, basis, expander) is not { } terms)
        {
            return null;
        }

        // Divide a generator only by the primes that would otherwise stand under a coefficient.
        BigInteger Denominator() => Integers.Lcm(terms.Select(x => (x.Coefficient / content).Denominator));
        Action[] remedies = [() => basis.Saturate(Denominator()), basis.GoOverRationals];
        foreach (var remedy in remedies.TakeWhile(_ => basis.IsOverIntegers && !Denominator().IsOne))
        {
            remedy();
            terms = Membership.Express(function, order, basis, expander) ?? terms;
        }

        var identity = new RamanujanKolbergIdentity(product.Group, product.Orbit, product.Prefactor, basis.T, terms)
        {
            CommonFactor = content,
        };
        return (Modulus.IsZero ? identity : identity.Reduce(Modulus)).InLowestTerms(basis.Period);
    }
}
