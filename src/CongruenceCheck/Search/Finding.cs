using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Rules;

namespace CongruenceCheck.Search;

/// <summary>A claim that is settled, with what its witness holds beside the proof or the counterexample.</summary>
internal sealed record Finding(Judgement Judgement)
{
    /// <summary>The Ramanujan–Kolberg identities that were asked for, each with the name of its group.</summary>
    public ImmutableArray<(string Label, Theorem Theorem)> Identities { get; init; } = [];

    /// <summary>
    /// Whether cases before that of a counterexample were out of reach, so that it may not be the first.
    /// </summary>
    public bool SkipsEarlierCases { get; init; }
}

/// <summary>What can be read off a proof.</summary>
internal static class ProofFacts
{
    /// <summary>The modulus beyond which the statement is shown to fail; 0 if its coefficients vanish.</summary>
    public static BigInteger? SharpModulus(this Proof proof) =>
        proof is { Rule: BestModulusRule, Premises: [{ Goal: Statement stronger }] }
            ? stronger.Modulus?.Value.Constant?.Numerator ?? 0
            : null;

    /// <summary>For a(mn+t) ≡ 0 with one modulus, the largest that was proved; 0 if the coefficients vanish.</summary>
    public static BigInteger? BestModulus(this Proof proof) => proof switch
    {
        { Rule: BestModulusRule } => proof.SharpModulus(),
        { Goal: not Statement { IsVanishing: true } } => null,
        { Rule: CasesRule } when CaseModuli(proof) is [var only] => only,
        { Goal: Statement { Binders.IsEmpty: true } statement } => statement.Modulus!.Value.Constant?.Numerator,
        _ => null,
    };

    private static List<BigInteger> CaseModuli(Proof proof) =>
        [.. proof.Premises.Select(premise => ((CaseGoal)premise.Goal).Case.Modulus.Base).Distinct()];
}
