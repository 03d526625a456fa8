using System.Diagnostics;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Rendering.Typesetting;
using CongruenceCheck.Search;
using static CongruenceCheck.Rendering.Latex.LatexWriter;

namespace CongruenceCheck.Rendering.Latex;

// Claims for almost all n: from the claim to modular forms, and the cusps at which each has no pole.
internal sealed partial class LatexProof
{
    private static string Lacunarity(Moduli moduli) => moduli switch
    {
        { IsExact: true } => "lacunary",
        { Exponent: not null } => $"lacunary modulo {Inline(Typesetter.Text.Set(ModulusOf(moduli.Common)!))}",
        { Prime: { } prime } => $"lacunary modulo every power of ${prime}$",
        _ => "lacunary modulo every positive integer",
    };

    private void ForAlmostAll(Proof proof)
    {
        switch (proof.Rule)
        {
            case EveryNRule:
                _writer.Write("We prove it for all $n$.");
                Tell(proof.Premises.Single());
                break;
            case EtaFamilyRule:
                ForEachEtaQuotient();
                break;
            default:
                _writer.Write(proof.Premises.IsEmpty ? "The modulus is $1$, so there is nothing to prove." : "");
                proof.Premises.ToList().ForEach(premise => LacunaryCase(premise, (LacunaryCase)premise.Goal));
                break;
        }
    }

    private void ForEachEtaQuotient() => _writer.Write(
        @"Fix the parameters, and a prime $\ell$ of the modulus. Up to a power of $q$, the series is an eta quotient "
        + @"$\prod \eta(\delta\tau)^{r_\delta} \prod \eta(\delta T\tau)^{s_\delta}$, in which only $T$ and the "
        + @"exponents depend on the parameters. Its weight $\frac12 \sum (r_\delta + s_\delta)$ is an integer, or else "
        + $@"the modulus is $2$. By {Cite.Laws}, its order at a cusp $x/y$ is $(A + g^2B/T)/24$, where "
        + @"$g = \gcd(T,y)$ and "
        + @"\[ A = \sum r_\delta \gcd(\delta,y)^2/\delta, \qquad B = \sum s_\delta \gcd(\delta,y/g)^2/\delta. \] "
        + @"Let $P$ be a power of $\ell$ that divides $T$, let $D$ be the least common multiple of the $\delta$, and "
        + @"put $h = \gcd(D,y)/\gcd(D,y/g)$. If a high power of $\ell$ divides $y$, then $hP \le g \le T$. So the "
        + @"order is not negative if $A + TB \ge 0$ and $AT/P + h^2PB \ge 0$. There are finitely many such "
        + "inequalities, one pair for each two divisors of $D$. Each left side is at least a polynomial that does not "
        + $"fall as a parameter grows, and is not negative at their first values. So by {Cite.Serre} the series is "
        + @"lacunary modulo the power of $\ell$ in the modulus, and so is each progression of it.");

    private void LacunaryCase(Proof proof, LacunaryCase goal)
    {
        _writer.Paragraph();
        _writer.Write(new Subcase(ValuesIn(goal.Case, goal.Comparison), proof).Taken);
        OpenLacunary(proof, "We show that");
    }

    private void OpenLacunary(Proof proof, string opening)
    {
        var (goal, name) = ((Lacunary)proof.Goal, Next("G"));
        _writer.Write($"{opening} {Named(name)} is {Lacunarity(goal.Moduli)}, where");
        Define(name, goal.Series);
        switch (proof.Rule)
        {
            case SerreRule:
                BySerre(proof, goal, name);
                break;
            case LacunaryPartsRule when proof.Premises.Length > 1:
                _writer.Write("We take its terms one by one.");
                foreach (var term in proof.Premises)
                {
                    _writer.Paragraph();
                    OpenLacunary(term, "We show that");
                }

                break;
            case LacunaryPartsRule:
                OpenLacunary(Innermost(proof), "It is enough that");
                break;
            case LacunaryLemmaRule:
                var lemma = Subject(proof.Premises[0]);
                OpenLacunary(proof.Premises[1], $"By the result on {Named(lemma)}, it is enough that");
                break;
            case TimesThetaRule:
                var half = ((Vanishing)proof.Premises[0].Goal).Modulus;
                _writer.Write($"First we show that {Said(half, name)}.");
                Prove(proof.Premises[0], name);
                _writer.Paragraph();
                OpenLacunary(
                    proof.Premises[1], $@"By {Cite.Binomial}, $f_1^2/f_2 \equiv 1 \pmod 2$. So it is enough that");
                break;
            default:
                throw new UnreachableException();
        }
    }

    /// <summary>Passes over each multiple, progression, dilation and derivative that was taken off.</summary>
    private static Proof Innermost(Proof proof) =>
        proof is { Rule: LacunaryPartsRule, Premises: [var only] } ? Innermost(only) : proof;

    private void BySerre(Proof proof, Lacunary goal, string name)
    {
        CloseSums(goal.Series);
        var terms = SerreRule.Terms(goal, context).ToList();
        if (terms.Count == 0)
        {
            _writer.Write("Term by term,");
            var graded = context.Grading.Of(context.Clearing.Of(goal.Series).Numerator);
            Define(name, TermByTerm(graded));
            _writer.Write(graded.IsEmpty ? "" : "Each term is plainly a multiple of the modulus.");
            return;
        }

        var isAlone = terms is [{ E2Power: 0 } only]
            && (Series.PowerOfQ(only.Shift) * only.Term.Series).Equals(goal.Series);
        _writer.Write(isAlone ? "" : $"Apart from multiples of the modulus, {Named(name)} is a sum of "
            + $"{(terms.Count == 1 ? "one term" : $"{terms.Count} terms")}, each a power of $q$ "
            + $"{(terms.Exists(x => x.E2Power > 0) ? "and of $E_2$ " : "")}times a modular form.");
        var forms = new Queue<Proof>(proof.Premises);
        foreach (var term in terms)
        {
            var form = isAlone && term.Shift.IsZero ? name : Next("F");
            if (isAlone)
            {
                var multiple = Build.ProductOf(Build.PowerOfQ(-term.Shift), Build.Name(name));
                _writer.Write(term.Shift.IsZero ? "" : $"Put {Inline(Equate(Build.Name(form), multiple))}.");
            }
            else
            {
                _writer.Write(terms.Count == 1 ? "The form is" : term == terms[0] ? "The first is" : "The next is");
                Define(form, term.Term.Series);
            }

            if (SerreRule.IsTheta(term))
            {
                _writer.Write("This is a theta series in one variable, whose exponents are the values of a quadratic "
                    + "polynomial.");
            }
            else
            {
                WithoutPoles(forms.Dequeue(), form, goal.Moduli);
            }
        }
    }

    private void WithoutPoles(Proof proof, string form, Moduli moduli)
    {
        var (goal, rule) = ((NoPoles)proof.Goal, (CuspsRule)proof.Rule);
        var level = rule.Valence.Group.Level;
        var power = goal.Prime is { } prime ? BigInteger.Pow(prime, Integers.Valuation(level, prime)) : 1;
        var orders = rule.Orders(goal.Prime).ToList();
        Members(rule.Valence, goal.Component.Term.Coefficient, form);
        new Modularity(rule.Valence, Symbols.Name(form), _writer).Transformations();
        var cusps = power.IsOne ? "the cusps" : $"the cusps whose denominators are multiples of ${power}$";
        _writer.Write($"At {cusps}, the same laws bound "
            + $"the order{(rule.Valence.Orbit.Length == 1 ? "" : " of each")} from below. With each bound raised to "
            + "the next exponent that the multiplier allows, if need be, they are");
        _writer.Conclude(Block.Table(
            ["cusp", .. orders.Select(x => x.Cusp is { } cusp ? Modularity.Place(cusp) : @"$\infty$")],
            [@"order $\ge$", .. orders.Select(x => Inline(x.Order))]));
        var part = !moduli.IsExact && goal.Component.Term.Form.Weight.IsInteger ? 'a' : goal.Prime is null ? 'c' : 'b';
        _writer.Write($"None is negative, so {Cite.Serre}({part}) applies.");
    }
}
