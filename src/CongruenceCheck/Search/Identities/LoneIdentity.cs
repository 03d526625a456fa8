using CongruenceCheck.Algebra;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Search.Dissections;
using CongruenceCheck.Search.Relations;

namespace CongruenceCheck.Search.Identities;

/// <summary>
/// The identity that a paper would print if there is one: the progression alone, as one product or as a few eta
/// quotients. Radu's algorithm may miss it, since it takes the least level and a fixed basis.
/// </summary>
internal sealed class LoneIdentity(SiftedSeries subject, Expander expander, IProgress<string>? progress)
{
    /// <summary>The most products that take the place of an identity for several progressions.</summary>
    public const int MostProducts = 6;

    private const int MostGroups = 3;
    private const int LargestIndex = 200;
    private const int LargestPole = 40;

    /// <summary>A progression is guessed to vanish modulo a number if so many of its terms do.</summary>
    private const int TermsOfZero = 100;

    private readonly Series _progression = Sift.Of(subject.Source, subject.Step, subject.Offset);

    /// <summary>Identities with at most so many products, the shortest first.</summary>
    /// <param name="mostProducts">At least 1.</param>
    /// <param name="modulus">0 for an equation. A congruent product comes first, although it may have no proof.</param>
    public List<RamanujanKolbergIdentity> Find(int mostProducts, BigInteger modulus)
    {
        progress?.Report("looking for a short identity for the progression alone");
        try
        {
            var exact = AsOneProduct(Recognition.Product(_progression, expander))
                ?? (mostProducts > 1 ? AsEtaQuotients(mostProducts) : null);
            RamanujanKolbergIdentity?[] found = [modulus > 1 ? AsOneProduct(Congruent(new(modulus))) : null, exact];
            return [.. found.OfType<RamanujanKolbergIdentity>().Select(x => modulus.IsZero ? x : x.Reduce(modulus))];
        }
        catch (UnprovedException)
        {
            return [];
        }
    }

    private Monomial? Congruent(Modulus modulus) =>
        expander.FirstNonMultiple(_progression, _progression.Least + TermsOfZero, modulus) is null ? Series.Zero
        : modulus.PrimePowers().ToList() is [var power] && new Valuations((long)power.Base).Of(_progression) >= 0
            ? CongruentProduct.Recognise(_progression, power, expander)
            : null;

    private RamanujanKolbergIdentity? AsOneProduct(Monomial? product)
    {
        if (product is not { Factors.Binomials.IsEmpty: true })
        {
            return null;
        }

        var level = Integers.Lcm(product.Factors.Period, product.Factors.EulerLevel);
        var family = product.Factors.Residues.IsEmpty ? null : GroupRequest.Gamma1;
        var alone = GroupChoice.Candidates(subject, family)
            .FirstOrDefault(x => x.Orbit.Length == 1 && x.Group.Level % level == 0);
        return alone is null ? null : Identity(alone, product.IsZero ? [] : [product]);
    }

    private RamanujanKolbergIdentity? AsEtaQuotients(int mostProducts)
    {
        var sums = new ProductSums(expander, progress);
        var identities =
            from alone in GroupChoice.Candidates(subject, GroupRequest.Gamma0, LargestIndex)
                .Where(x => x.Orbit.Length == 1).Take(MostGroups).Where(x => x.PoleBound <= LargestPole)
            let sum = sums.On(alone.Group, _progression, mostProducts)
            where sum is not null && sum.TrueForAll(x => x.Coefficient.IsInteger)
            select Identity(alone, sum);
        return identities.MinBy(identity => identity.Terms.Length);
    }

    /// <summary>
    /// Each product, times the prefactor, is a function of the basis. One product is its own prefactor.
    /// </summary>
    private RamanujanKolbergIdentity Identity(OrbitProduct alone, List<Monomial> products)
    {
        var prefactor = products is [var only] ? new Monomial(1, -only.Least, only.Factors.Pow(-1)) : alone.Prefactor;
        BasisTerm Term(Monomial product)
        {
            var function = prefactor * new Monomial(1, product.Least, product.Factors);
            var principalPart = expander.Expand(function, 1 - (int)function.Least.Numerator, 0);
            var block = new Block(function, Build.Of(function));
            return new(product.Coefficient, 0, new(Series.One, [new(1, 0, block)], principalPart));
        }

        ImmutableArray<BasisTerm> terms = [.. products.OrderBy(product => product.Least).Select(Term)];
        var poleOrder = terms.IsEmpty ? 0 : terms[0].Generator.Order;

        // A function with no other pole has the content of its principal part.
        var sum = Sum.Of(terms.Select(term => term.Coefficient * term.Generator.Series));
        var (scale, values) = expander.ExpandOn(sum, -poleOrder, 1, poleOrder + 1, 0);
        return new(alone.Group, alone.Orbit, prefactor, Block.One, terms)
        {
            CommonFactor = Rational.Abs(scale * values.Content()),
            PoleOrder = poleOrder,
        };
    }
}
