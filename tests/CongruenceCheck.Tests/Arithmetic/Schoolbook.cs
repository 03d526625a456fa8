using CongruenceCheck.Arithmetic;
using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Tests.Arithmetic;

/// <summary>The definitions of the series arithmetic, written apart from the engine's, and random operands.</summary>
internal static class Schoolbook
{
    /// <summary>Exact arithmetic, and moduli on both sides of each change of storage or method.</summary>
    public static readonly BigInteger[] Moduli =
    [
        0, 2, 3, 4, 13, 255, 256, 257, 3125, 1000003, Two(32) - 1, Two(32), Two(32) + 1, Two(44) + 7,
        PowerSeries.FastPrime, Two(49) + 1, Two(59) + 1, Two(61) - 1, Two(62) - 1, Two(62), Two(63) + 1, Two(64) - 1,
        Two(64), Two(64) + 1, Two(128) - 1, BigInteger.Pow(5, 70), BigInteger.Pow(11, 130),
    ];

    public static BigInteger Two(long exponent) => BigInteger.One << (int)exponent;

    public static BigInteger[] Reduce(IEnumerable<BigInteger> values, BigInteger modulus) =>
        [.. values.Select(value => modulus.IsZero ? value : Integers.Mod(value, modulus))];

    public static BigInteger CoefficientOfProduct(BigInteger[] a, BigInteger[] b, int n)
    {
        var sum = BigInteger.Zero;
        for (var i = Math.Max(0, n - b.Length + 1); i <= n && i < a.Length; i++)
        {
            sum += a[i].IsZero ? 0 : a[i] * b[n - i];
        }

        return sum;
    }

    public static BigInteger[] Multiply(BigInteger[] a, BigInteger[] b, BigInteger modulus) =>
        Multiply(a, b, new ProductWindow(0, Math.Min(a.Length, b.Length), modulus));

    public static BigInteger[] Multiply(BigInteger[] a, BigInteger[] b, ProductWindow window) =>
        Reduce(Enumerable.Range(window.From, window.Length).Select(n => CoefficientOfProduct(a, b, n)), window.Modulus);

    /// <summary>Π (1 − q^d)^power(d), one binomial at a time.</summary>
    public static BigInteger[] Product(Func<int, long> power, int length)
    {
        var c = new BigInteger[length];
        c[0] = 1;
        for (var d = 1; d < length; d++)
        {
            for (var left = power(d); left != 0; left -= Math.Sign(left))
            {
                for (var i = d; i < length; i++)
                {
                    var n = left < 0 ? i : length - 1 + d - i;
                    c[n] -= Math.Sign(left) * c[n - d];
                }
            }
        }

        return c;
    }

    /// <summary>A number in [−2^bits, 2^bits], often at an end of that range or with long runs of equal bits.</summary>
    public static BigInteger Number(this Random random, int bits)
    {
        var bytes = new byte[bits / 8 + 1];
        random.NextBytes(bytes);
        var magnitude = random.Next(6) switch
        {
            0 => Two(bits) - random.Next(2),
            1 => Two(bits) - Two(random.Next(bits + 1)),
            _ => new BigInteger(bytes, isUnsigned: true) % Two(bits),
        };
        return random.Next(2) == 0 ? magnitude : -magnitude;
    }

    /// <summary>Coefficients that are dense, sparse, growing, late to start, early to end or in a power of q.</summary>
    public static BigInteger[] Series(this Random random, int length, int bits)
    {
        var (shape, k) = (random.Next(8), random.Next(2, 7));
        return
        [
            .. Enumerable.Range(0, length).Select(i => shape switch
            {
                0 => random.Next(12) == 0 ? random.Number(bits) : 0,
                1 => random.Number((int)(bits * Math.Sqrt((i + 1.0) / length))),
                2 => i % k == 0 ? random.Number(bits) : 0,
                3 => i >= length / k ? random.Number(bits) : 0,
                4 => i <= length / k ? random.Number(bits) : 0,
                _ => random.Number(bits),
            }),
        ];
    }

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    /// <summary>A height near a change of storage or method.</summary>
    public static int Height(this Random random) =>
        Math.Max(0, random.Pick(1, 7, 23, 31, 48, 61, 63, 95, 127, 191, 400, 900) + random.Next(-2, 3));

    public static BigInteger[] ToArray(this PowerSeries series) =>
        [.. Enumerable.Range(0, series.Length).Select(i => series[i])];

    public static Coefficients Pack(BigInteger[] values, BigInteger modulus) =>
        PowerSeries.FromCoefficients(modulus, values).Values;

    /// <summary>Checks the residues, and that they are stored balanced, which later operations rely on.</summary>
    public static void AssertSame(PowerSeries actual, IEnumerable<BigInteger> expected, string context = "")
    {
        var (values, wanted) = (actual.ToArray(), Reduce(expected, actual.Modulus));
        var wrong = Enumerable.Range(0, Math.Min(values.Length, wanted.Length)).Where(i =>
            values[i] != wanted[i]
            || actual.IsZeroAt(i) != wanted[i].IsZero
            || (!actual.Modulus.IsZero && 2 * BigInteger.Abs(actual.Values[i]) > actual.Modulus));
        Assert.That(values, Has.Length.EqualTo(wanted.Length), context);
        Assert.That(wrong.Take(5), Is.Empty, $"Wrong coefficients modulo {actual.Modulus}. {context}");
    }
}
