using CongruenceCheck.Arithmetic.Storage;
using CongruenceCheck.Arithmetic.Transforms;

namespace CongruenceCheck.Arithmetic.Algorithms;

/// <summary>
/// Chooses how to multiply. Every method is exact within the bound that it is given, so the estimates of cost decide
/// only the time. Under a modulus the operands must be balanced residues: <see cref="DigitLayout.Fold"/> is given half
/// the modulus as their bound, and <see cref="BinaryProduct"/> takes any term that is not zero to be odd.
/// </summary>
internal static class Multiplication
{
    /// <summary>The most terms in one part of a product that is made in parts.</summary>
    public const int LongestPart = 5 << 22;

    /// <summary>A longer product modulo a word is made in parts, to stay within about 1.5 GB.</summary>
    private const int LongestAtOnce = 1 << 25;

    /// <summary>The fewest points in a residue class that repay a product of its own.</summary>
    private const int ShortestClass = 1024;

    private const double TransformSetUpCycles = 10_000;

    /// <summary>Roughly what it costs to compile the transforms, which a short run should never pay.</summary>
    private const long CompilationCycles = 100_000_000;

    private static long _cyclesLostWithoutTransforms;

    /// <summary>The first coefficients of the product of two polynomials.</summary>
    public static Coefficients Multiply(Coefficients a, Coefficients b, int length, BigInteger modulus) =>
        Multiply(a, b, new(0, length, modulus));

    /// <summary>Some coefficients of the product of two polynomials.</summary>
    public static Coefficients Multiply(Coefficients a, Coefficients b, ProductWindow window)
    {
        var square = ReferenceEquals(a, b);
        a = a.Take(window.To);
        b = square ? a : b.Take(window.To);
        var (x, y) = (a.Profile, b.Profile);
        var start = Math.Max(window.From, (long)x.First + y.First);
        var end = Math.Min(window.To, (long)x.End + y.End - 1);
        if (x.NonZero == 0 || y.NonZero == 0 || start >= end)
        {
            return Coefficients.Zeros(window.Length);
        }

        var (shift, rest) = (x.First + y.First, a.Skip(x.First));
        if (shift > 0 || end < window.To)
        {
            var inner = window with { From = (int)start - shift, To = (int)end - shift };
            var middle = Multiply(rest, square ? rest : b.Skip(y.First), inner);
            return middle.Spread(1, (int)start - window.From, window.Length);
        }

        var stride = (int)Integers.Gcd(x.Stride, y.Stride);
        if (stride > 1 && window.From == 0)
        {
            var sifted = a.Sift(stride, 0);
            var product = Multiply(sifted, square ? sifted : b.Sift(stride, 0), Rows(window, stride), window.Modulus);
            return product.Spread(stride, 0, window.To);
        }

        return x.Stride > y.Stride ? ByCheapest(b, a, window) : ByCheapest(a, b, window);
    }

    /// <summary>The product from those of the residue classes modulo k, which need a k-th of the workspace.</summary>
    public static Coefficients InParts(Coefficients a, Coefficients b, int k, ProductWindow window)
    {
        var (rows, modulus, square) = (Rows(window, k), window.Modulus, ReferenceEquals(a, b));
        var bits = Reduction.BitsAfter(ProductBound.Of(a, b, window.To).Bits, modulus);
        var result = Coefficients.Uninitialized(window.To, bits);
        for (var t = 0; t < k; t++)
        {
            var sum = Coefficients.Zeros(rows);
            for (var r = 0; r < k; r++)
            {
                var s = (t + k - r) % k;
                if (square && r > s)
                {
                    continue;
                }

                // Left to itself, the collector lets gigabytes of earlier parts pile up.
                if (window.To > LongestAtOnce)
                {
                    GC.Collect();
                }

                var left = a.Sift(k, r);
                var product = Multiply(left, square && r == s ? left : b.Sift(k, s), rows, modulus);
                product = product.Spread(1, (r + s) / k, rows);
                sum = Termwise.Add(sum, square && r < s ? Termwise.Add(product, product, modulus) : product, modulus);
            }

            result.Place(sum, k, t);
        }

        return result.Skip(window.From);
    }

    private static int Rows(ProductWindow window, int k) => (window.To - 1) / k + 1;

    private static Coefficients ByCheapest(Coefficients a, Coefficients b, ProductWindow window)
    {
        var (x, y) = (a.Profile, b.Profile);
        var bound = ProductBound.Of(a, b, window.To);
        var inWords = bound.Bits <= WordModulus.MaxBits;
        var directCost = inWords ? WordProduct.Cost(x, y, window.Length) : LimbProduct.Cost(x, y, window.Length);
        var layout = DigitLayout.Choose(a, b, bound, window.Modulus);
        var transformCost = TransformSetUpCycles + layout.Cost * ((double)x.End + y.End + window.Length) / 3;
        var (few, many) = x.NonZero <= y.NonZero ? (a, b) : (b, a);
        if (window.Modulus == 2 && window.From == 0
            && BinaryProduct.Cost(few.Profile, many.Profile.Stride, window.To) < Math.Min(directCost, transformCost))
        {
            return BinaryProduct.Multiply(few, many.Sift(many.Profile.Stride, 0), many.Profile.Stride, window.To);
        }

        if (directCost <= transformCost || CanWaitForTransforms(directCost - transformCost))
        {
            return inWords
                ? WordProduct.Multiply(a, b, window, bound.Bits)
                : LimbProduct.Multiply(a, b, window, bound.Bits);
        }

        var rows = Rows(window, y.Stride);
        if (window.From == 0 && y.Stride > 1 && rows <= LongestAtOnce && (long)rows * layout.Points >= ShortestClass)
        {
            return ClassProduct.Multiply(a, b.Sift(y.Stride, 0), y.Stride, window, bound);
        }

        return window.To > LongestAtOnce && WordModulus.Fits(window.Modulus)
            ? InParts(a, b, (window.To - 1) / LongestPart + 1, window)
            : TransformProduct.Multiply(Ntt.Best, layout, a, b, window, bound.Bits);
    }

    private static bool CanWaitForTransforms(double lostCycles) =>
        Interlocked.Read(ref _cyclesLostWithoutTransforms) < CompilationCycles
        && Interlocked.Add(ref _cyclesLostWithoutTransforms, (long)Math.Min(lostCycles, CompilationCycles))
            < CompilationCycles;
}
