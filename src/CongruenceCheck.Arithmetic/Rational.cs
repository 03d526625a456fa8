using System.Globalization;

namespace CongruenceCheck.Arithmetic;

/// <summary>A rational number in lowest terms, with a positive denominator. The default value is 0.</summary>
internal readonly struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    // 0 for an integer, so that the default value is the integer 0.
    private readonly BigInteger _denominator;

    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException();
        }

        var common = Integers.Gcd(numerator, denominator);
        common = denominator.Sign > 0 ? common : -common;
        this = new(lowest: common.IsOne ? (numerator, denominator) : (numerator / common, denominator / common));
    }

    private Rational(BigInteger integer) => Numerator = integer;

    /// <summary>Takes a fraction that is known to be in lowest terms, which saves a gcd.</summary>
    private Rational((BigInteger Numerator, BigInteger Denominator) lowest) =>
        (Numerator, _denominator) = (lowest.Numerator, lowest.Denominator.IsOne ? default : lowest.Denominator);

    public static Rational Zero => default;

    public static Rational One => new(BigInteger.One);

    public BigInteger Numerator { get; }

    public BigInteger Denominator => IsInteger ? BigInteger.One : _denominator;

    public bool IsZero => Numerator.IsZero;

    public bool IsInteger => _denominator.IsZero;

    public int Sign => Numerator.Sign;

    public BigInteger Floor => IsInteger ? Numerator : Integers.FloorDivide(Numerator, Denominator);

    public BigInteger Ceiling => IsInteger ? Numerator : Floor + 1;

    /// <summary>The representative modulo 1 in [0, 1).</summary>
    public Rational FractionalPart => IsInteger ? Zero : new(Integers.Mod(Numerator, Denominator), Denominator);

    public static implicit operator Rational(BigInteger value) => new(value);

    public static implicit operator Rational(long value) => new(value);

    public static explicit operator double(Rational value) => value.IsZero
        ? 0
        : value.Sign * Math.Exp(BigInteger.Log(BigInteger.Abs(value.Numerator)) - BigInteger.Log(value.Denominator));

    public static Rational operator -(Rational x) =>
        x.IsInteger ? new(-x.Numerator) : new(lowest: (-x.Numerator, x.Denominator));

    public static Rational operator +(Rational x, Rational y) =>
        x.IsZero ? y
        : y.IsZero ? x
        : x.IsInteger && y.IsInteger ? new(x.Numerator + y.Numerator)
        : new(x.Numerator * y.Denominator + y.Numerator * x.Denominator, x.Denominator * y.Denominator);

    public static Rational operator -(Rational x, Rational y) => x + -y;

    public static Rational operator *(Rational x, Rational y) => x.IsInteger && y.IsInteger
        ? new(x.Numerator * y.Numerator)
        : new(x.Numerator * y.Numerator, x.Denominator * y.Denominator);

    public static Rational operator /(Rational x, Rational y) =>
        new(x.Numerator * y.Denominator, x.Denominator * y.Numerator);

    public static bool operator ==(Rational x, Rational y) => x.Equals(y);

    public static bool operator !=(Rational x, Rational y) => !x.Equals(y);

    public static bool operator <(Rational x, Rational y) => x.CompareTo(y) < 0;

    public static bool operator >(Rational x, Rational y) => x.CompareTo(y) > 0;

    public static bool operator <=(Rational x, Rational y) => x.CompareTo(y) <= 0;

    public static bool operator >=(Rational x, Rational y) => x.CompareTo(y) >= 0;

    public static Rational Min(Rational x, Rational y) => x <= y ? x : y;

    public static Rational Max(Rational x, Rational y) => x >= y ? x : y;

    public static Rational Abs(Rational x) => x.Sign < 0 ? -x : x;

    /// <summary>The generator, at least 0, of the additive group that the two numbers generate.</summary>
    public static Rational Gcd(Rational x, Rational y) =>
        new(Integers.Gcd(x.Numerator, y.Numerator), Integers.Lcm(x.Denominator, y.Denominator));

    public static Rational Sum(IEnumerable<Rational> terms) => terms.Aggregate(Zero, (sum, term) => sum + term);

    /// <summary>Reads "-3" or "9/8", as <see cref="ToString"/> writes them.</summary>
    public static bool TryParse(string text, out Rational value)
    {
        value = default;
        var parts = text.Split('/');
        var denominator = BigInteger.One;
        var culture = CultureInfo.InvariantCulture;
        if (parts.Length > 2
            || !BigInteger.TryParse(parts[0], NumberStyles.AllowLeadingSign, culture, out var numerator)
            || (parts.Length == 2 && !BigInteger.TryParse(parts[1], NumberStyles.None, culture, out denominator))
            || denominator.IsZero)
        {
            return false;
        }

        value = new(numerator, denominator);
        return true;
    }

    public Rational Pow(int exponent) => exponent >= 0
        ? new(lowest: (Integers.Pow(Numerator, exponent), Integers.Pow(Denominator, exponent)))
        : (1 / this).Pow(-exponent);

    /// <summary>The exponent of a prime in this number, which must not be 0.</summary>
    public int Valuation(BigInteger prime) =>
        Integers.Valuation(Numerator, prime) - Integers.Valuation(Denominator, prime);

    /// <summary>The residue in [0, modulus); null unless the denominator is prime to the modulus.</summary>
    public BigInteger? Mod(BigInteger modulus) =>
        IsInteger ? Integers.Mod(Numerator, modulus)
        : Integers.Gcd(Denominator, modulus).IsOne
            ? Integers.Mod(Numerator * Integers.InverseMod(Denominator, modulus), modulus)
            : null;

    public int CompareTo(Rational other) => _denominator == other._denominator
        ? Numerator.CompareTo(other.Numerator)
        : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    public bool Equals(Rational other) => Numerator == other.Numerator && _denominator == other._denominator;

    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    public override int GetHashCode() => HashCode.Combine(Numerator, _denominator);

    public override string ToString() =>
        IsInteger ? Numerator.ToDecimal() : $"{Numerator.ToDecimal()}/{Denominator.ToDecimal()}";
}
