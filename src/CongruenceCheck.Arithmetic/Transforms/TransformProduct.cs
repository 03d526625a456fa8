using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>Multiplies by one series b through transforms.</summary>
internal sealed unsafe class TransformProduct : IDisposable
{
    private readonly DigitLayout _layout;
    private readonly ProductWindow _window;
    private readonly long _bits;
    private readonly Pieces _b;
    private readonly Convolution _convolution;
    private readonly Recovery _recovery;
    private readonly bool _square;

    /// <summary>Prepares for a window of products, each below 2^bits, with series that end by aEnd.</summary>
    public TransformProduct(
        Ntt ntt, DigitLayout layout, ProductWindow window, long bits, int aEnd, Coefficients b, Convolution.Use use)
    {
        (_layout, _window, _bits, _square) = (layout, window, bits, use == Convolution.Use.Square);
        _recovery = new(layout, window.Modulus);
        _b = new(b, layout);
        try
        {
            _convolution = new(ntt, layout, aEnd, _b, window.From, window.To, use);
        }
        catch (OutOfMemoryException)
        {
            _b.Dispose();
            throw;
        }
    }

    public static Coefficients Multiply(
        Ntt ntt, DigitLayout layout, Coefficients a, Coefficients b, ProductWindow window, long bits)
    {
        var use = ReferenceEquals(a, b) && window.From == 0 ? Convolution.Use.Square : Convolution.Use.Once;
        using var product = new TransformProduct(ntt, layout, window, bits, a.Profile.End, b, use);
        return product.Times(a);
    }

    public Coefficients Times(Coefficients a)
    {
        var inWords = WordModulus.Fits(_window.Modulus);
        var bits = inWords ? new WordModulus((long)_window.Modulus).Bits : Math.Max(_bits, 63);
        var result = Coefficients.Uninitialized(_window.Length, bits);
        Times(a, result);
        return inWords ? result : Reduction.Apply(result, _window.Modulus);
    }

    /// <summary>Fills a target of at most the window's length, as <see cref="Recovery.Into"/> does.</summary>
    public void Times(Coefficients a, Coefficients target)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(target.Length, _window.Length);
        using var own = _square ? null : new Pieces(a, _layout);
        _convolution.Run(own ?? _b, target.Length, _recovery.Into(target));
    }

    public void Dispose()
    {
        _convolution.Dispose();
        _b.Dispose();
    }
}
