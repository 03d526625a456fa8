using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Forms;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Rendering.Proofs;
using CongruenceCheck.Rendering.Typesetting;
using CongruenceCheck.Search;
using CongruenceCheck.Witnesses;
using static CongruenceCheck.Rendering.Latex.LatexWriter;

namespace CongruenceCheck.Rendering.Latex;

// From a goal to modular forms: clearing denominators, and collecting terms.
internal sealed partial class LatexProof
{
    private static Series TermByTerm(ImmutableArray<Component> graded) =>
        Sum.Of(graded.SelectMany(AlignedTerms.Split).Select(term => term.Value));

    /// <summary>What multiplies the form of a component.</summary>
    private static Series Cofactor(Component component) => (component with { Term = new(1, EtaForm.One) }).Value;

    private static bool IsOneForm(ImmutableArray<Component> graded, List<ValenceCheck> steps) =>
        graded is [{ E2Power: 0, IsQuasimodular: true } only] && steps is [var step] && step.Term == only.Term;

    private static bool MayHoldE2(Series series) =>
        series.Subexpressions().Any(part => part is Derivative || part.Equals(new Eisenstein(2)));

    private void ProveDirectly(Proof proof, ComponentsRule rule, string name)
    {
        var goal = (Vanishing)proof.Goal;
        var fraction = context.Clearing.Of(goal.Series);
        var graded = context.Grading.Of(fraction.Numerator);
        var steps = proof.Premises.Select(ValenceCheck.Of).OfType<ValenceCheck>().ToList();
        CloseSums(goal.Series);
        _writer.Write(goal.Series.Subexpressions().OfType<Derivative>().Any(x => MayHoldE2(x.Operand))
            ? $@"We expand derivatives by the product rule, and by the value of $\mathrm{{D}}(E_2)$ in {Cite.Laws}(d)."
            : "");
        if (graded.IsEmpty)
        {
            Cancel(goal.Series, name);
            return;
        }

        TellOpaque(goal.Series, goal.Modulus, graded);
        var modulus = ComponentsRule.OfNumerator(goal, context).Modulus;
        name = fraction.Divisors.IsEmpty ? name : Clear(proof, fraction, modulus, name);
        if (IsOneForm(graded, steps))
        {
            OneForm(steps[0], name, fraction.Divisors.IsEmpty ? goal.Series : null);
        }
        else if (rule.Lift && steps.Count > 0)
        {
            Lift(name, modulus.Base);
            ProveParts(steps, steps.ConvertAll(_ => Next("F")));
        }
        else
        {
            var isAligned = !steps.Select(x => x.Term).SequenceEqual(graded.Select(x => x.Term));
            if (isAligned)
            {
                Align(new(graded, modulus), name, toTheEnd: steps.Count == 0);
            }

            if (steps.Count > 0)
            {
                Collect(steps, name, isAligned ? modulus : Modulus.Exact);
            }
        }

        _writer.Write(IsOneForm(graded, steps) ? "" : $"So {Said(modulus, name)}.");
    }

    /// <summary>Shows the terms of a series that is 0 by its form alone.</summary>
    private void Cancel(Series series, string name)
    {
        Series Spread(Series term)
        {
            var fraction = context.Clearing.Of(term);
            var numerator = TermByTerm(context.Grading.Of(fraction.Numerator));
            return fraction.Divisors.IsEmpty ? numerator
                : numerator * Reciprocal.Of(fraction.Denominator, context.Expander);
        }

        // A sum whose closed form has been stated needs no second line.
        var spread = Summands(series).Select(term => (term, Value: Spread(term)))
            .Where(x => !x.Value.Equals(x.term) && !_toldSums.Contains(x.term)).ToList();
        if (spread.Count > 0)
        {
            var operators = series.Subexpressions().Any(part => part is Sift)
                ? ", where a series in $q^m$ is taken out of a progression of step $m$,"
                : "";
            _writer.Write($"Multiplying out the terms of {Named(name)}{operators} gives");
            ShowEqual(spread);
        }

        var hasDivisors = Summands(series).Any(term => !context.Clearing.Of(term).Divisors.IsEmpty);
        var how = hasDivisors ? ", over a common denominator" : "";
        _writer.Write($"{(spread.Count > 0 ? "So the" : "The")} terms of {Named(name)} add up to $0${how}.");
    }

    /// <summary>Clears the denominators of a goal, and gives the name of the numerator.</summary>
    private string Clear(Proof proof, Fraction fraction, Modulus modulus, string quotient)
    {
        var (name, denominator) = (Next("G"), Next("H"));
        var product = Build.ProductOf(Build.Name(denominator), Build.Name(quotient));
        _writer.Write(
            $"To clear denominators, put {Inline(Equate(Build.Name(name), product))}, with the nonzero series");
        Define(denominator, fraction.Denominator);
        if (!modulus.IsExact)
        {
            _writer.Write($"In each factor the first coefficient has the least ${modulus.Base}$-adic valuation.");
        }

        foreach (var lemma in proof.Premises.Where(premise => premise.Goal is DivisorGoal))
        {
            _writer.Write("For one factor that needs a proof.");
            Open(lemma);
            _writer.Paragraph();
        }

        _writer.Write($"So it suffices to show that {Said(modulus, name)}.");
        return name;
    }

    /// <summary>Writes a series, exactly or modulo a prime power, in the forms that are then shown to vanish.</summary>
    private void Collect(List<ValenceCheck> steps, string name, Modulus modulus)
    {
        var names = steps.ConvertAll(_ => Next("F"));
        Expr Small(int power) => power == 0 ? Build.One
            : Build.Power(Build.SumOf(Build.Name(_frobenius[modulus.Base]), Build.Number(-1)), power);
        var sum = Build.SumOf(steps.Zip(names, (step, form) =>
            Build.ProductOf(_syntax.Write(Cofactor(step.Goal.Component)), Small(step.Goal.J), Build.Name(form))));
        _writer.Write("Collecting the terms by their weights, and by their factors that are not modular, gives");
        Conclude([ClaimLayout.Chain([Shown(Build.Name(name)), Shown(sum)], ModulusOf(modulus))], [sum]);
        _writer.Write("So it suffices to treat");
        ProveParts(steps, names);
    }
}
