using CongruenceCheck.Arithmetic;
using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation;
using CongruenceCheck.Search;
using CongruenceCheck.Search.Families;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Families;

/// <summary>Strands and towers against the plain meaning of the catalog's families.</summary>
internal sealed class TowerTests
{
    private const int LongestStep = 2_500;
    private const int Terms = 8;

    private static IEnumerable<TestCaseData> Families() => KernelAlone.Catalog.Rows
        .Where(row => row.Tags is ["family", ..] && row.Expect == Verdict.Proved)
        .Select(row => new TestCaseData(row.Claim).SetArgDisplayNames(row.Id));

    /// <summary>The tower for 11 is found in <see cref="TraceTests"/>, and a fixed modulus needs none.</summary>
    private static IEnumerable<TestCaseData> Towers() => Families().Where(row =>
        KernelAlone.Strands(Read((string)row.Arguments[0]!))[0] is { Gain: > 0 } strand
        && strand.Modulus.Base != 11);

    /// <summary>The strand for k = k₀ + stride·j holds, at its j, the progression that this k has.</summary>
    [TestCaseSource(nameof(Families))]
    public void StrandsAgreeWithEachCase(string text)
    {
        var (claim, expander) = (Read(text), KernelAlone.NewExpander());
        var strands = KernelAlone.Strands(claim).ToArray();
        foreach (var (number, at) in claim.Assignments(expander, 12).Index())
        {
            ref var strand = ref strands[number % strands.Length];
            var plain = Case.Of(claim, at, expander);
            var sum = Sum.Of(strand.Terms.Select(term => term.Indices.Sifted(term.Series)));
            Assert.That(strand.Modulus.Value, Is.EqualTo((Rational)plain.Modulus.Base));
            Assert.That(Sifts(sum), Is.EqualTo(Sifts(plain.Comparisons.Single().Difference)));
            strand = strand.Next;
            if (strand.Terms.Any(term => term.Indices.Step > int.MaxValue))
            {
                break;
            }
        }
    }

    /// <summary>The modulus is far above the claimed one, so that the residues are not all 0.</summary>
    [TestCaseSource(nameof(Towers))]
    [Category("slow")]
    public void TheFirstCasesOfATowerAgreeWithExpansion(string text)
    {
        var (claim, context) = (Read(text), KernelAlone.NewContext());
        var bundle = Bundle.Of(KernelAlone.Strands(claim)).Single();
        var towers = context.Towers.Parts(bundle).Select(part => context.Towers.Find(bundle.DemandsOn(part))).ToList();
        var cases = bundle.Strands.SelectMany(x => new[] { x, x.Next, x.Next.Next })
            .Select(strand => (strand.Merged()!.Indices, Exponent: strand.Modulus.Exponent + 6))
            .Where(x => x.Indices.Step <= LongestStep && towers[0].Locate(x.Indices) is not null).ToList();
        Assert.That(cases, Is.Not.Empty);
        foreach (var (indices, exponent) in cases)
        {
            var later = indices with { Offset = indices.Offset + indices.Step };
            var (direct, modulus) = (Tail.Of(later.Sifted(bundle.Series!)), new Modulus(bundle.Prime, exponent));
            var difference = direct - Tower.Residues(towers, later, exponent);
            Assert.That(context.Expander.FirstNonMultiple(difference, Terms, modulus), Is.Null);
            Assert.That(context.Expander.FirstNonMultiple(direct, Terms, modulus), Is.Not.Null);
        }
    }

    [TestCase(new[] { 1, 2, 3, 4, 5, 6, 7, 8 }, "k", 1)]
    [TestCase(new[] { 0, 1, 1, 2, 2, 3, 3, 4 }, "floor(k/2)", 2)]
    [TestCase(new[] { 1, 1, 4, 5, 7, 8, 10, 11 }, "k + floor((k+1)/2) - 1", 3)]
    [TestCase(new[] { 9, 9, 9, 9, 11, 13, 15, 17, 19, 22, 23, 25 }, "2 k + 1", 1)]
    [TestCase(new[] { 0, 2, 2, 2, 2, 2, 2, 2 }, "2", 2)]
    public void ARateIsGuessedFromValuations(int[] valuations, string exponent, int first) =>
        Assert.That(
            RateGuess.Of(valuations, "k").Select(x => (Printer.Print(x.Exponent), x.First)).First(),
            Is.EqualTo((exponent, first)));

    [TestCase(new[] { 0, 0, 0, 0, 0, 0, 0, 0 })]
    [TestCase(new[] { 1, 4, 9, 16, 25, 36, 49, 64 })]
    [TestCase(new[] { 1, 2 })]
    public void NoRateIsGuessedWithoutAPattern(int[] valuations) =>
        Assert.That(RateGuess.Of(valuations, "k"), Is.Empty);

    private static Statement Read(string text) =>
        KernelAlone.Read(text, new() { Definitions = KernelAlone.Catalog.Definitions }).Statement;

    private static List<(long Step, long Residue)> Sifts(Series series) =>
        [.. series.Subexpressions().OfType<Sift>().Select(x => (x.Step, Integers.Mod(x.Offset, x.Step)))];
}
