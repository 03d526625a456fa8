using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Forms;

/// <summary>A product of positive powers of distinct forms. Weights, phases and orders add.</summary>
internal sealed class ProductForm : Form
{
    private ProductForm(ImmutableArray<(Form Base, long Exponent)> factors)
        : base(
            Rational.Sum(factors.Select(x => x.Base.Weight * x.Exponent)),
            Rational.Sum(factors.Select(x => x.Base.Least * x.Exponent)),
            [.. factors.Select(x => x.Base)])
    {
        Factors = factors;
        Fingerprint = Mix(14, MixSet(factors.Select(x => Mix(x.Base.Fingerprint, x.Exponent))));
    }

    public ImmutableArray<(Form Base, long Exponent)> Factors { get; }

    /// <summary>Only an eta quotient, which has no zero in the half-plane, takes a negative power.</summary>
    public static Form Of(IEnumerable<(Form Base, long Exponent)> factors)
    {
        var eta = InfiniteProduct.One;
        OrderedDictionary<Form, long> collected = [];
        foreach (var (factor, power) in factors.Where(x => x.Exponent != 0))
        {
            foreach (var (form, exponent) in factor is ProductForm product ? product.Factors : [(factor, 1)])
            {
                if (form is EtaForm quotient)
                {
                    eta *= quotient.Factors.Pow(exponent * power);
                }
                else
                {
                    ArgumentOutOfRangeException.ThrowIfNegative(power);
                    collected[form] = collected.GetValueOrDefault(form) + exponent * power;
                }
            }
        }

        if (!eta.IsOne || collected.Count == 0)
        {
            collected.Insert(0, EtaForm.Of(eta), 1);
        }

        ImmutableArray<(Form, long)> kept = [.. collected.Select(x => (x.Key, x.Value))];
        return kept is [(var only, 1)] ? only : new ProductForm(kept);
    }

    public override Image? Transform(Slash slash)
    {
        var phase = Rational.Zero;
        List<(Form, long)> images = [];
        foreach (var (form, exponent) in Factors)
        {
            if (slash.Of(form) is not { } image)
            {
                return null;
            }

            phase += image.Phase * exponent;
            images.Add((image.Form, exponent));
        }

        return new(phase, images.SequenceEqual(Factors) ? this : Of(images));
    }

    public override Rational LeastOrder(CuspOrders at) => Rational.Sum(Factors.Select(x => at.Of(x.Base) * x.Exponent));

    protected override Series Expansion() => Product.Of(Factors.Select(x => (x.Base.Series, x.Exponent)));

    protected override bool HasSameParts(Node other) => SameSet(Factors, ((ProductForm)other).Factors);
}
