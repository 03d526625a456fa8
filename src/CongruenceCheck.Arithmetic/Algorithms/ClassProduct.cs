using CongruenceCheck.Arithmetic.Storage;
using CongruenceCheck.Arithmetic.Transforms;

namespace CongruenceCheck.Arithmetic.Algorithms;

/// <summary>The product a(q)·b(q^k), in which each residue class of a meets the same transforms of b.</summary>
internal static class ClassProduct
{
    /// <summary>The product from coefficient 0. The bound is that of a and b(q^k).</summary>
    public static Coefficients Multiply(Coefficients a, Coefficients b, int k, ProductWindow window, ProductBound bound)
    {
        var row = window with { To = (window.To - 1) / k + 1 };
        var result = Coefficients.Zeros(window.To, Reduction.BitsAfter(bound.Bits, window.Modulus));
        var layout = DigitLayout.Choose(a, b, bound, window.Modulus);
        using var product =
            new TransformProduct(Ntt.Best, layout, row, bound.Bits, row.To, b, Convolution.Use.Repeatedly);
        for (var residue = 0; residue < k; residue++)
        {
            if (a.Sift(k, residue) is { Profile.NonZero: > 0 } values)
            {
                result.Place(product.Times(values), k, residue);
            }
        }

        return result;
    }
}
