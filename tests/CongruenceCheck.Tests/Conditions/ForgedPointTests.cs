using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Conditions;

/// <summary>
/// The kernel takes a point only if the claim is about it, and a simpler statement only if it implies the goal.
/// </summary>
internal sealed class ForgedPointTests
{
    /// <summary>The sides differ at every point, so only the ranges and the conditions can turn one down.</summary>
    private const string Restricted = "pbar(p n + j) = 0 when n ≢ 0 (mod p) and n is not a square "
        + "for p in primes >= 5, p ≡ 1 (mod 4), j in 1..p-1, kronecker(j,p) = 1, n >= 3";

    [TestCase(13, 3, 5, true, TestName = "The genuine point")]
    [TestCase(9, 1, 5, false, TestName = "A composite p")]
    [TestCase(-3, 1, 5, false, TestName = "A p below its range")]
    [TestCase(7, 1, 5, false, TestName = "A p in another class")]
    [TestCase(13, 14, 5, false, TestName = "A j above its range")]
    [TestCase(13, -1, 5, false, TestName = "A j below its range")]
    [TestCase(13, 2, 5, false, TestName = "A j with the other symbol")]
    [TestCase(13, 3, 26, false, TestName = "An n that fails the first condition")]
    [TestCase(13, 3, 9, false, TestName = "An n that fails the second condition")]
    [TestCase(13, 3, 2, false, TestName = "An n before the start")]
    public void APointMustMeetEveryRangeAndCondition(int p, int j, int n, bool isTaken) =>
        Assert.That(Refutes(Restricted, 0, n, ("p", p), ("j", j)), Is.EqualTo(isTaken));

    [TestCase(7, true)]
    [TestCase(5, false)]
    [TestCase(4, false)]
    public void AValueMustMeetEachConditionOnItsVariable(int j, bool isTaken) => Assert.That(
        Refutes("pbar(n + j) = 0 for j >= 1, j ≡ 1 (mod 2), j ≡ 1 (mod 3)", 0, 0, ("j", j)), Is.EqualTo(isTaken));

    [Test]
    public void EachVariableNeedsItsValueInOrder()
    {
        Assert.That(Refutes(Restricted, 0, 5, ("p", 13)), Is.False);
        Assert.That(Refutes(Restricted, 0, 5, ("j", 3), ("p", 13)), Is.False);
    }

    [TestCase(-1, false)]
    [TestCase(0, false)]
    [TestCase(1, true)]
    [TestCase(2, false)]
    public void ThePartMustBeOneThatFails(int part, bool isTaken)
    {
        const string Claim = "p(5n+4) ≡ 0 (mod 5) and p(5n+4) ≡ 0 (mod 7)";
        var expanded = Refutation.ByExpansion(KernelAlone.Read(Claim), [], 0, KernelAlone.NewExpander(), part);
        Assert.That((Refutes(Claim, part, 0), !expanded.Failed), Is.EqualTo((isTaken, isTaken)));
    }

    /// <summary>p(3) = 3.</summary>
    [TestCase("p(n) < 3", true)]
    [TestCase("p(n) <= 3", false)]
    [TestCase("p(n) > 3", true)]
    [TestCase("p(n) >= 3", false)]
    [TestCase("p(n) < 4", false)]
    [TestCase("p(n) <= 2", true)]
    [TestCase("p(n) > 2", false)]
    [TestCase("p(n) >= 4", true)]
    [TestCase("p(n) ≡ 0 (mod 2)", true)]
    [TestCase("p(n) ≡ 0 (mod 2) for almost all n", false)]
    [TestCase("p(n/2) = 0", false)]
    [TestCase("p(3) = 4", false)]
    public void TheSidesAreComparedAsWritten(string claim, bool failsAtThree) =>
        Assert.That(Refutes(claim, 0, 3), Is.EqualTo(failsAtThree));

    [TestCase("p(n) > 0")]
    [TestCase("p(n) ≡ 0 (mod 2) for almost all n")]
    public void NoOtherGoalIsRefutedAsAnEquation(string claim) => Assert.That(
        Refutation.ByExpansion(KernelAlone.Read(claim), [], 5, KernelAlone.NewExpander()).Failed, Is.True);

    [TestCase("point     1 at p = 7", "point     1 at p = 49")]
    [TestCase("point     1 at p = 7", "point     7 at p = 7")]
    [TestCase("part      2 of 2", "part      1 of 2")]
    [TestCase("part      2 of 2\n", "")]
    public void AnEditedWitnessIsRejected(string line, string forged)
    {
        var witness = Prover.Decide(
            "pbar(p n) ≡ 0 (mod 2) and pbar(3 p^3 n) ≡ 0 (mod 3) when n ≢ 0 (mod p) for p in primes >= 5").Witness!;
        Assert.That(witness, Does.Contain(line));
        Assert.That(Prover.Recheck(witness.Replace(line, forged, StringComparison.Ordinal)).WitnessRejected, Is.True);
    }

    [TestCase("p(5n+r) ≡ 0 (mod 5) for r in 3..5, r != 5", "r", "3 4")]
    [TestCase("p(5n+r) ≡ 0 (mod 5) for s in 1..2, r in {4,9}, r != s+3", "r", "4 9")]
    [TestCase("p(5n+r) ≡ 0 (mod 5) for r >= 4", "r", null)]
    [TestCase("p(5n+r) ≡ 0 (mod 5) for s in 4..5, r in 4..s", "r", null)]
    [TestCase("p(5n+r) ≡ 0 (mod 5) for r in 3..5", "s", null)]
    public void InstancesCoverTheWholeRange(string claim, string variable, string? values)
    {
        var inference = Outcome.Of(() => Apply(new InstancesRule(variable), claim)).Value;
        var left = inference?.Subgoals.Cast<Statement>()
            .Select(x => x.Binders.Single(binder => binder.Variable == variable).Bounds.Single().Value.Constant);
        Assert.That(left is null ? null : string.Join(' ', left), Is.EqualTo(values));
    }

    [TestCase(0, true)]
    [TestCase(1, false)]
    [TestCase(2, true)]
    public void OnlyAConditionThatIsThereCanBeDropped(int place, bool isRefused) => Assert.That(
        Apply(new DropConditionsRule([place]), "p(n) ≡ 0 (mod 5) when n ≡ 4 (mod 5)").Failed, Is.EqualTo(isRefused));

    [TestCase("p(5n+4) ≡ 0 (mod 5) for k >= 1, k != 3", true)]
    [TestCase("p(5n+4) ≡ 0 (mod 5) for m >= 1", false)]
    [TestCase("p(5n+k) ≡ 0 (mod 5) for k >= 1", false)]
    [TestCase("p(n) + k p(5n+4) ≡ 0 (mod 5) for k >= 1", false)]
    [TestCase("p(5n+4) ≡ 0 (mod k) for k >= 1", false)]
    [TestCase("p(5n+4) ≡ 0 (mod 5) for k >= 1, n >= k", false)]
    [TestCase("p(5n+4) ≡ 0 (mod 5) when n ≡ 1 (mod k) for k >= 1", false)]
    [TestCase("p(5n+j) ≡ 0 (mod 5) for k >= 4, j in 4..k", false)]
    [TestCase("p(5n+j) ≡ 0 (mod 5) for k >= 4, j in 4..5, j != k", false)]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 1 where a = b^2, b = f1^k", false)]
    [TestCase("f1^k = f1 for k >= 1", false)]
    public void OnlyAVariableThatStandsNowhereIsUnused(string claim, bool isUnused) =>
        Assert.That(Apply(new UnusedVariableRule("k"), claim).Failed, Is.EqualTo(!isUnused));

    /// <summary>Each is false only at values of k that the first stride, or period, would not show.</summary>
    [TestCase("pbar(3^k (3n+1)) ≡ 0 (mod 4) for k >= 0, k ≡ {1,8} (mod 10)")]
    [TestCase("pbar(3^k (3n+1)) ≡ 0 (mod 4) for k >= 0, k ≡ 1 (mod 3)")]
    [TestCase("pbar(3^k (3n+1)) ≡ 0 (mod 4) for k >= 1, k != 2")]
    [TestCase("pbar(3^k (3n+1)) ≡ 0 (mod 4) for k >= 1, j in 1..1, k != 2")]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 1, k ≡ 1 (mod 6) where a = 1/f1^k")]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 1, k+8 is a square where a = 1/f1^k")]
    public void AConditionOnAnEndlessVariableHidesNoLaterCase(string claim) =>
        Assert.That(KernelAlone.Prove(claim, new() { Budget = 20_000 }), Is.Null);

    /// <summary>What the index or the factor is at k = 0, it is not at k = 1.</summary>
    [TestCase("p((3^k n + 1)/4) ≡ 0 (mod 2) when n ≡ 1 (mod 4) for k >= 0")]
    [TestCase("kronecker(n+k,2) pbar(2n) ≡ 0 (mod 4) when n ≡ 0 (mod 8) for k >= 0")]
    [TestCase("p((2^k n + 1)/2) ≡ 0 (mod 2) for k >= 0")]
    public void AClassOfNIsDroppedOnlyIfItIsEmptyAtEveryK(string claim)
    {
        var inference = Outcome.Of(() => Apply(new StrandsRule([1]), claim));
        Assert.That(inference.Obstacle?.Reason, Does.Contain("docs/families.md"));
    }

    private static Outcome<Inference> Apply(Rule rule, string claim) =>
        Inference.Of(KernelAlone.StatementOf(claim), rule, KernelAlone.NewContext().Kernel);

    private static bool Refutes(string claim, int part, int n, params (string Variable, int Value)[] at) =>
        !Refutation.AtPoint(
            KernelAlone.Read(claim),
            part,
            [.. at.Select(x => KeyValuePair.Create(x.Variable, (BigInteger)x.Value))],
            n,
            KernelAlone.NewExpander()).Failed;
}
