using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Forms;

/// <summary>
/// A linear combination of distinct forms of one weight, whose exponents agree mod 1. One fixed term has a
/// positive coefficient, so that a sum and its negative are the same form.
/// </summary>
internal sealed class SumForm : Form
{
    private SumForm(ImmutableArray<Term> terms)
        : base(terms[0].Form.Weight, terms.Min(x => x.Form.Least), [.. terms.Select(x => x.Form)])
    {
        if (Parts.Any(part => part.Weight != Weight || !(part.Least - Least).IsInteger))
        {
            throw new HypothesisException("forms of different weights or exponents were added");
        }

        Terms = terms;
        Fingerprint = Mix(13, MixSet(terms.Select(x => Mix(Mix(x.Coefficient), x.Form.Fingerprint))));
    }

    public ImmutableArray<Term> Terms { get; }

    public static IEnumerable<Term> Split(Term term) =>
        term.Form is SumForm sum ? sum.Terms.Select(inner => term.Coefficient * inner) : [term];

    /// <summary>The total; null if the terms cancel.</summary>
    public static Term? Of(IEnumerable<Term> terms)
    {
        OrderedDictionary<Form, Rational> collected = [];
        foreach (var (coefficient, form) in terms.SelectMany(Split))
        {
            collected[form] = collected.GetValueOrDefault(form) + coefficient;
        }

        List<Term> kept = [.. collected.Where(x => !x.Value.IsZero).Select(x => new Term(x.Value, x.Key))];
        if (kept.Count < 2)
        {
            return kept.Count == 0 ? null : kept[0];
        }

        Rational sign = kept.MinBy(x => x.Form.Fingerprint).Coefficient.Sign;
        return new(sign, new SumForm([.. kept.Select(term => sign * term)]));
    }

    /// <summary>
    /// The phases of the terms must agree up to sign, which the image then takes into its coefficients.
    /// </summary>
    public override Image? Transform(Slash slash)
    {
        Rational? phase = null;
        List<Term> images = [];
        foreach (var (coefficient, form) in Terms)
        {
            if (slash.Of(form) is not { } image)
            {
                return null;
            }

            phase ??= image.Phase;
            var difference = image.Phase - phase.Value;
            if (difference.Denominator > 2)
            {
                return null;
            }

            images.Add(new(difference.IsInteger ? coefficient : -coefficient, image.Form));
        }

        return images.SequenceEqual(Terms) ? new(phase!.Value, this)
            : images.All(x => (x.Form.Least - images[0].Form.Least).IsInteger) && Of(images) is { } total
                && Rational.Abs(total.Coefficient) == 1
                ? new(phase!.Value + new Rational(total.Coefficient.Sign < 0 ? 1 : 0, 2), total.Form)
            : null;
    }

    public override Rational LeastOrder(CuspOrders at) => Parts.Min(at.Of);

    protected override Series Expansion() => Sum.Of(Terms.Select(x => x.Series));

    protected override bool HasSameParts(Node other) => SameSet(Terms, ((SumForm)other).Terms);
}
