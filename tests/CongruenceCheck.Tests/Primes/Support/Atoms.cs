using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Notation;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Primes;

/// <summary>Short ways to write atoms and lemmas.</summary>
internal static class Atoms
{
    /// <summary>f(±q^|a|, ±q^|b|), with the signs of a and b.</summary>
    public static Theta Theta(int a, int b, int degree = 0) =>
        new(new(a < 0, Math.Abs(a)), new(b < 0, Math.Abs(b)), degree);

    public static Eigenform Form(long level, string eta, string cofactor = "1") =>
        Form(level, ((Monomial)KernelAlone.SeriesOf(eta)).Factors, cofactor);

    public static Eigenform Form(long level, InfiniteProduct eta, string cofactor = "1") =>
        new(level, eta, ClaimReader.ReadSeries(cofactor), new(KernelAlone.NewExpander()));

    /// <summary>The rule whose one lemma says that a(I) is the coefficient of an atom at I + shift.</summary>
    public static LawsRule Itself(Atom atom, Rational shift) => new(shift, 1, [new(1, 0, shift, [new(1, atom, 1)])]);

    /// <summary>The lemma that a(n) is Σ c_i n^i at each positive square n, and 0 elsewhere.</summary>
    public static AtomLemma PolynomialAtSquares(params int[] coefficients) =>
        new(1, 0, 0, [.. coefficients.Select((c, i) => new AtomTerm(c, new ThetaProduct(Theta(1, 1, 2 * i)), 1))]);
}
