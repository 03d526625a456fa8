using CongruenceCheck.Arithmetic;
using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Rendering.Proofs;
using CongruenceCheck.Rendering.Typesetting;
using CongruenceCheck.Search;
using static CongruenceCheck.Rendering.Latex.LatexWriter;

namespace CongruenceCheck.Rendering.Latex;

// Progressions of an eta quotient, as papers treat them: by an identity that shows the congruence, or by Radu's lemma.
// Each is proved or checked afresh, and where that fails the kernel's own steps are told.
internal sealed partial class LatexProof
{
    /// <summary>Tells the proof of one goal in such a way, if it can.</summary>
    private bool AsInPapers(Vanishing goal, string name)
    {
        if (goal.Modulus.Exponent < 1 || EtaProgression.Of(goal.Series) is not { } progression)
        {
            return false;
        }

        List<Target> target = [new([], progression, goal.Modulus)];
        var isTold = ByIdentity(target[0]) || ByRadu(target).Count == 0;
        _writer.Write(isTold ? $"Hence {Said(goal.Modulus, name)}." : "");
        return isTold;
    }

    /// <summary>Tells the cases that it can in such a way, with all primes of the modulus at once.</summary>
    /// <returns>The other cases.</returns>
    private List<Subcase> AsInPapers(List<Subcase> cases)
    {
        static Modulus Common(IEnumerable<Subcase> parts) => parts.Any(x => x.Goal.Modulus.IsExact)
            ? Modulus.Exact
            : new(Integers.Lcm(parts.Select(x => x.Goal.Modulus.Value.Numerator)));
        List<Target> targets =
        [
            .. from x in cases
               where x.Goal.Modulus.Exponent >= 1
               group x by x.Goal.Series into parts
               let progression = EtaProgression.Of(parts.Key)
               where progression is not null
               select new Target([.. parts], progression, Common(parts)),
        ];
        var left = ByRadu(targets.Count < FewestInATable ? targets.FindAll(x => !ByIdentity(x)) : targets);
        return [.. cases.Except(targets.Except(left).SelectMany(target => target.Cases))];
    }

    private void Start(Target target)
    {
        if (target.Cases.Count > 0)
        {
            _writer.Paragraph();
            _writer.Write(target.Labels is [{ Length: > 0 }, ..] labels ? $"Take {string.Join(", or ", labels)}." : "");
        }
    }

    private bool ByIdentity(Target target)
    {
        if (target.Progression.AsMultipleOf(target.Modulus) is not var (product, proof))
        {
            return false;
        }

        Start(target);
        _writer.Write("We prove the identity");
        ShowEqual([(target.Progression.FromTheFirst, product)]);
        _writer.Write(target.Progression.Sift.Least.IsZero ? ""
            : "Each coefficient in question is on its left side, or is $0$.");
        _writer.Write($"Every coefficient of its right side is {MultipleOf(target.Modulus)}.");
        Open(proof, "the left side minus the right side", isInSight: true);
        return true;
    }

    /// <returns>The targets to which the lemma was not applied.</returns>
    private List<Target> ByRadu(List<Target> targets)
    {
        List<(List<Target> Targets, RaduLemma Lemma)> uses =
        [
            .. from target in targets
               group target by (target.Progression.Product, target.Progression.Step, target.Modulus) into alike
               let residues = alike.Select(x => x.Progression.Residue).ToList()
               let lemma = RaduLemma.Of(alike.Key.Product, alike.Key.Step, residues)
               where lemma is not null && lemma.ChecksOut(alike.Key.Modulus)
               select (alike.ToList(), lemma),
        ];
        if (uses.Count < FewestInATable)
        {
            uses.ForEach(use => OneUse(use.Targets, use.Lemma));
        }
        else
        {
            SeveralUses(uses);
        }

        return [.. targets.Except(uses.SelectMany(use => use.Targets))];
    }

    private void OneUse(List<Target> targets, RaduLemma lemma)
    {
        var (product, first) = (Monomial.Of(lemma.Product), targets[0]);
        var shift = first.Progression.Sift.Operand.Least;
        var name = _syntax.AdoptedName(product) ?? letters.Own("c");
        Start(targets is [_] ? first : first with { Cases = [] });
        var eta = CanonicalForm.Of(Build.Of(product));
        var series = ClaimLayout.Chain(
            [SumOver("n", Build.Coefficient(name, 1, 0), Build.N), Typesetter.Text.Set(eta)], null);
        _writer.Write($"We apply Radu's lemma ({Cite.Radu}) to {Inline(series)}"
            + (shift.IsZero ? "." : $", which is our series without its factor {InText(Build.PowerOfQ(shift))}."));
        var residues = targets.Select(x => x.Progression.Residue).Distinct().ToList();
        var isMoved = !shift.IsZero || targets.Exists(x => !x.Progression.Sift.Least.IsZero);
        if (isMoved || targets.Count > 1)
        {
            var t = residues is [var only] ? $"{only}" : "t";
            _writer.Write($"Each coefficient in question is ${Tex(Build.Name(name))}({lemma.Step}n + {t})$ for some "
                + @"$n \ge 0$"
                + (residues.Count == 1 ? "" : $@" and $t \in \{{{string.Join(@",\allowbreak ", residues)}\}}$")
                + (isMoved ? ", or is $0$." : "."));
        }

        new RaduText(lemma, _writer).Write(Tex(Build.Name(name)), MultipleOf(first.Modulus));
    }

    private void SeveralUses(List<(List<Target> Targets, RaduLemma Lemma)> uses)
    {
        var rows =
            from use in uses
            from target in use.Targets
            let orbit = use.Lemma.Orbits.First(x => x.Residues.Contains(target.Progression.Residue))
            from label in target.Labels
            select new[]
            {
                label, InText(Build.Of(Monomial.Of(use.Lemma.Product))), Modulo(target.Modulus), $"${use.Lemma.Step}$",
                $"${target.Progression.Residue}$", $"${use.Lemma.Group.Level}$", $"${use.Lemma.PowerOfEta}$",
                $"${orbit.Bound.Floor}$",
            };
        _writer.Paragraph();
        _writer.Write($@"We apply Radu's lemma ({Cite.Radu}) in each case, with $r' = (r'_1, 0, \dots, 0)$. The data "
            + "are");
        _writer.Conclude(Block.Table(
            [["case", @"$\sum c(n)q^n$", "$u$", "$m$", "$t$", "$N$", "$r'_1$", @"$\lfloor \nu \rfloor$"], .. rows]));
        _writer.Write("Here is the first use in full.");
        new RaduText(uses[0].Lemma, _writer).Write("c", MultipleOf(uses[0].Targets[0].Modulus));
        _writer.Write(@"In every other case too, the tuple lies in $\mathrm{\Delta}^*$, we have "
            + @"$\mathrm{p}(\gamma) + \mathrm{p}^*(\gamma) \ge 0$ at each cusp, and the coefficients that the lemma "
            + "names vanish modulo $u$" + (uses.Exists(x => x.Targets[0].Modulus.IsExact) ? ", or exactly." : "."));
    }

    /// <summary>A progression that is to vanish, with the cases that ask for that.</summary>
    private sealed record Target(List<Subcase> Cases, EtaProgression Progression, Modulus Modulus)
    {
        public List<string> Labels => [.. Cases.Select(x => Enumerate(x.Values)).Distinct()];
    }
}
