using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Search.Levels;

namespace CongruenceCheck.Search.Identities;

/// <summary>An identity that search found, and the kernel's proof of it.</summary>
/// <param name="Identity">What search found.</param>
/// <param name="Theorem">The identity as a proved claim.</param>
/// <param name="Progressions">One for each offset of the orbit.</param>
/// <param name="BestModuli">For each of them, the largest modulus that was proved to divide all coefficients.</param>
internal sealed record ProvedIdentity(
    RamanujanKolbergIdentity Identity,
    Theorem Theorem,
    ImmutableArray<NamedProgression> Progressions,
    ImmutableArray<BigInteger> BestModuli)
{
    /// <summary>The gcd of the product over the orbit, which by Gauss's lemma is the product of the gcds.</summary>
    public BigInteger CommonFactor =>
        Identity.Modulus.IsZero ? Identity.CommonFactor.Numerator : BestModuli.Aggregate(BigInteger.Multiply);
}

/// <summary>Finds an identity for one progression, and has the kernel prove it.</summary>
internal sealed class Deriver
{
    /// <summary>Past this pole order, a series with fewer poles is not compared with the user's own.</summary>
    private const int LongestComparison = 150;

    /// <exception cref="InvalidClaimException">The series is not a progression.</exception>
    public Deriver(DefinedSeries series, ProverOptions options)
    {
        Context = new(options);
        Progression = Decider.RefusingZeroDivisors(() => ProgressionOf(series), options);
        Basis = new(Progression, options, Context.Expander);
    }

    public SearchContext Context { get; }

    public NamedProgression Progression { get; }

    /// <summary>The functions to use as the basis. Search finds them if none are added.</summary>
    public GivenBasis Basis { get; }

    /// <param name="request">The groups that may be used.</param>
    /// <param name="modulus">0 for an equation.</param>
    /// <exception cref="UnprovedException">No identity was found; the message says why.</exception>
    public ProvedIdentity Derive(GroupRequest request, BigInteger modulus)
    {
        var search = new IdentitySearch(Context.Expander, Context.Options.Progress)
        {
            Given = Basis.Blocks,
            Modulus = modulus,
        };

        UnprovedException? failure = null;
        List<RamanujanKolbergIdentity> found = [];
        foreach (var source in Sources(Progression, modulus))
        {
            try
            {
                var subject = new SiftedSeries(source, Progression.Step, Progression.Offset, Context.Expander);
                if (found.Count == 0 || OrbitProduct.On(found[0].Group, subject).PoleBound <= LongestComparison)
                {
                    found.Add(GroupChoice.Find(subject, request, search));
                }
            }
            catch (UnprovedException fault)
            {
                failure = fault;
            }
        }

        var shortest = found.OrderBy(x => x.Terms.Length).ToList();
        if (request.Family is null && Basis.Blocks.IsEmpty)
        {
            shortest.InsertRange(0, Plainer(shortest.FirstOrDefault(), modulus));
        }

        foreach (var identity in shortest)
        {
            try
            {
                var claim = IdentitySyntax.Claim(identity, Progression with { Where = Basis.Where });
                var theorem = Context.Proofs.Prove(claim).Require();
                var orbit = identity.Orbit.Select(offset => Progression with { Offset = offset }).ToImmutableArray();
                return new(identity, theorem, orbit, [.. orbit.Select(BestModulus)]);
            }
            catch (UnprovedException fault)
            {
                failure = new($"an identity on {identity.Group} was found but not proved: {fault.Message}");
            }
        }

        throw failure!;
    }

    /// <summary>The series, after one that is congruent to it and has fewer poles, if there is such a one.</summary>
    private static IEnumerable<Series> Sources(NamedProgression progression, BigInteger modulus)
    {
        var primePowers = modulus > 1 && modulus <= Limits.Exponent ? Integers.Factor((long)modulus) : [];
        if (primePowers is [var (prime, exponent)]
            && progression.Source is Monomial { Coefficient.IsInteger: true }
            && Sift.Of(progression.Source, progression.Step, progression.Offset) is Sift sift
            && PoleRemoval.Find(sift, prime, exponent) is [_, ..] powers)
        {
            yield return powers.Select(x => Monomial.Of(Alignment.Frobenius(prime, x.D).Pow(x.Exponent)))
                .Aggregate(progression.Source, (series, factor) => series * factor);
        }

        yield return progression.Source;
    }

    /// <summary>Identities for the progression alone that read better than the one that was found, if any.</summary>
    private List<RamanujanKolbergIdentity> Plainer(RamanujanKolbergIdentity? found, BigInteger modulus)
    {
        var mostProducts = found switch
        {
            not { Orbit.Length: 1 } => LoneIdentity.MostProducts,
            _ when IdentitySyntax.IsWrittenOut(found) => found.Terms.Length - 1,
            _ => IdentitySyntax.MostProducts,
        };
        if (mostProducts < 1)
        {
            return [];
        }

        var subject = new SiftedSeries(Progression.Source, Progression.Step, Progression.Offset, Context.Expander);
        return new LoneIdentity(subject, Context.Expander, Context.Options.Progress).Find(mostProducts, modulus);
    }

    private NamedProgression ProgressionOf(DefinedSeries series)
    {
        var terms = series.Body is Expr.GeneratingFunction gf ? gf.Terms : series.Body;
        return terms is Expr.Coefficient { HasFreeN: true } coefficient
            ? NamedProgression.Of(coefficient, new(1, 0), new(series.Where, [], Context.Expander), series.Where)
            : throw new InvalidClaimException(
                "one progression of a named series is needed, such as p(11n+6), or a(5n+2) where a = f2/f1^2",
                series.Body.Position);
    }

    private BigInteger BestModulus(NamedProgression progression)
    {
        var claim = Build.Claim(progression.Syntax, Build.Zero, modulus: 1, progression.Where);
        return Context.Proofs.Prove(claim).Require().Proof.BestModulus() ?? 1;
    }
}
