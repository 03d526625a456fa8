using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Forms;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Rendering.Typesetting;
using CongruenceCheck.Search;
using CongruenceCheck.Witnesses;
using static CongruenceCheck.Rendering.Latex.LatexWriter;

namespace CongruenceCheck.Rendering.Latex;

// Sturm's bound for a modular form, or for several by one argument.
internal sealed partial class LatexProof
{
    private const int MostMembersPrinted = 12;

    private readonly Expander _values = ValenceCheck.NewExpander();

    /// <summary>With the multiple taken into each term of a sum.</summary>
    private static Series SeriesOf(Term form) => Sum.Of(SumForm.Split(form).Select(term => term.Series));

    /// <summary>The same series, with the power of q under each of its sifts taken into the offset.</summary>
    private static Series Unshifted(Series series)
    {
        static Series Moved(Sift x)
        {
            var offset = x.Offset - (long)x.Operand.Least.Numerator;
            return Series.PowerOfQ(-Integers.FloorDivide(offset, x.Step))
                * Sift.Of(Series.PowerOfQ(-x.Operand.Least) * x.Operand, x.Step, Integers.Mod(offset, x.Step));
        }

        var (head, factors) = Product.Split(series);
        return head * Product.Of(factors.Select(x => (x.Base is Sift sift ? Moved(sift) : x.Base, x.Exponent)));
    }

    private static bool IsWhole(ValenceCheck step) =>
        step.Valence.Orbit.Length > 1 && step.Rule.Orbit == OrbitRule.WholeOrbit;

    private static string LemmaFor(ValenceCheck step) =>
        step.Valence.Orbit.Length == 1 ? Cite.Sturm : $"{Cite.Orbits}({(IsWhole(step) ? 'a' : 'b')})";

    /// <summary>Proves that a series vanishes that is a power of q times one form.</summary>
    /// <param name="step">The check of the form.</param>
    /// <param name="name">The name of the series.</param>
    /// <param name="printed">The series as it has been printed, if it has.</param>
    private void OneForm(ValenceCheck step, string name, Series? printed)
    {
        var shift = step.Goal.Component.Shift;
        if (ByNewman(step, name, Series.PowerOfQ(shift)))
        {
            return;
        }

        var form = shift.IsZero ? name : Next("F");
        var multiple = Build.ProductOf(Build.PowerOfQ(-shift), Build.Name(name));
        _writer.Write(shift.IsZero ? "" : $"Put {Inline(Equate(Build.Name(form), multiple))}.");
        var spread = Sum.Of(Summands(SeriesOf(step.Term)).Select(term => Series.PowerOfQ(shift) * term));
        static Series Normal(Series series) => Sum.Of(Summands(series).Select(Unshifted));
        if (printed is null || !Normal(printed).Equals(Normal(spread)))
        {
            _writer.Write("Written in modular forms,");
            Define(form, SeriesOf(step.Term));
        }

        Bound(step, form);
        _writer.Write(shift.IsZero ? "" : $"So {Said(step.Modulus, name)} too.");
    }

    /// <summary>Ends a sentence with the forms of a series, and proves that each vanishes.</summary>
    private void ProveParts(List<ValenceCheck> steps, List<string> names)
    {
        DisplayWithNames(
        [
            .. steps.Zip(names, (step, name) =>
                ((List<List<Piece>>)[Shown(Build.Name(name))], _syntax.Write(SeriesOf(step.Term)))),
        ]);
        if (steps.Count >= FewestInATable)
        {
            _writer.Paragraph();
            Bound(steps[0], names[0]);
            _writer.Paragraph();
            _writer.Write("The same argument serves for the other forms.");
            Tabulate("form", [.. names.Select(Named).Zip(steps).Skip(1)]);
            return;
        }

        foreach (var (step, name) in steps.Zip(names))
        {
            _writer.Paragraph();
            if (!ByNewman(step, name, Series.One))
            {
                Bound(step, name);
            }
        }
    }

    /// <summary>Gives the figures of several checks, once the first has been told.</summary>
    private void Tabulate(string heading, List<(string Label, ValenceCheck Step)> checks)
    {
        (string Heading, Func<ValenceCheck, string> Cell)[] columns =
        [
            ("modulo", step => Modulo(step.Modulus)),
            ("from", step => Inline(step.Term.Form.Least)),
            ("group", step => Modularity.Short(step.Valence.Group)),
            ("weight", step => Inline(step.Term.Form.Weight)),
            ("orbit", step => $"{step.Valence.Orbit.Length}"
                + (step.Valence.Orbit.Length == 1 ? "" : IsWhole(step) ? " (a)" : " (b)")),
            ("cusps", step => Inline(Modularity.SumOverCusps(step))),
            ("bound", step => Inline(step.Bound)),
        ];
        var hasOrbit = checks.Exists(x => x.Step.Valence.Orbit.Length > 1);
        var shown = columns.Where(x => checks.Exists(check => x.Cell(check.Step) is not ("---" or "1"))).ToList();
        _writer.Write($"By {Modularity.LawsOf(checks.Select(x => x.Step.Term.Form))}, each is modular on its group. "
            + $"Below, ``from'' is its first possible exponent, and ``cusps'' is the sum over the cusps in {Cite.Sturm}"
            + $"{(hasOrbit ? $", or in the part of {Cite.Orbits} that is named" : "")}. Every coefficient through the "
            + "bound vanishes, and the figures are");
        _writer.Conclude(Block.Table(checks.Select(x => shown.Select(column => column.Cell(x.Step)).Prepend(x.Label))
            .Prepend(shown.Select(column => column.Heading).Prepend(heading))));
    }

    private void Bound(ValenceCheck step, string form)
    {
        var modularity = new Modularity(step.Valence, Symbols.Name(form), _writer);
        Members(step.Valence, step.Term.Coefficient, form);
        modularity.Transformations();
        modularity.Orders(step);
        _writer.Write($"So the bound of {LemmaFor(step)} is {Inline(step.Bound)}.");

        var (count, owner) = (step.Coefficients, IsWhole(step) ? "these forms" : Named(form));
        var multiple = MultipleOf(step.Modulus);
        var values = step.FirstValues(_values).TakeWhile(FailureValues.IsShownWhole).Select(Inline).ToList();
        var shown = values.Count == 0 ? ""
            : $" ({string.Join(", ", values)}{(values.Count < count ? @", \dots" : "")})";
        _writer.Write(count.IsZero
            ? $"Every exponent of {owner} is greater, as it is at least {Inline(step.Rule.Checked.Min(x => x.Least))}."
            : count.IsOne
                ? $"The one coefficient of {owner} through that exponent is "
                    + $"{(values is [var value] ? $"{value}, which is " : "")}{multiple}."
            : $"The {count} coefficients of {owner} through that exponent{shown} are all {multiple}.");
        _writer.Write($"Hence {Said(step.Modulus, form)}.");
    }

    /// <summary>Defines the other members of the orbit of a multiple of a form.</summary>
    private void Members(Valence valence, Rational multiple, string form)
    {
        var orbit = valence.Orbit;
        if (orbit.Length > MostMembersPrinted)
        {
            var residues = orbit.Skip(1).OfType<SiftedForm>().Select(x => $"${x.Residue}$");
            string Member(int place) => Inline(Modularity.Member(Symbols.Name(form), place));
            _writer.Write($"Beside {Named(form)} we need its images {Member(1)} to {Member(orbit.Length - 1)} under "
                + "the group below"
                + (orbit.All(x => x is SiftedForm && x.Parts[0].Equals(orbit[0].Parts[0]))
                    ? ". Each is a power of $q$ times a progression of the same series and step. In this order, their "
                        + $"residues are {Enumerate(residues)}."
                    : "."));
        }
        else if (orbit.Length > 1)
        {
            _writer.Write($"Beside {Named(form)} we need");
            DisplayWithNames(
            [
                .. orbit.Index().Skip(1).Select(x => (
                    (List<List<Piece>>)[[Modularity.Member(Symbols.Name(form), x.Index)]],
                    _syntax.Write(SeriesOf(new(multiple, x.Item))))),
            ]);
        }
    }
}
