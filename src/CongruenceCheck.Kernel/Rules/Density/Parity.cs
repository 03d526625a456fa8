using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Conditions;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// The parity of a sum of terms c·∏ x^d·b^x with integers c and b depends only on whether each x is 0, odd, or even
/// and positive. So the values 0, 1 and 2 stand for all, and the conditions on a variable may rule some of them out.
/// </summary>
internal static class Parity
{
    private const int MostVariables = 6;

    /// <summary>Whether such a sum is even at every point of the orthant that the statement is about.</summary>
    public static bool IsEven(ExponentialPolynomial number, Statement statement, Orthant orthant)
    {
        Limits.Require(statement.EndlessBinders().Count() <= MostVariables, "the number of endless variables");
        List<ExponentialPolynomial> values = [number];
        foreach (var binder in statement.EndlessBinders())
        {
            var variable = new Unknown.Variable(binder.Variable);
            values =
            [
                .. from x in Representatives(binder, statement, orthant.Evaluator)
                   from value in values
                   select value.With(variable, (Rational)x),
            ];
        }

        return values is not [] && values.TrueForAll(value => (value.Constant / 2) is { IsInteger: true });
    }

    /// <summary>Which of 0, 1 and 2 stand for a value that the variable's own periodic conditions allow.</summary>
    private static IEnumerable<int> Representatives(Binder.Interval binder, Statement statement, Evaluator evaluator)
    {
        var (scope, first) = (statement.Scope, evaluator.Integer(binder.First));
        var periods = new Periods(scope, number => number);
        var conditions = binder.Conditions.Where(x => statement.IsOwn(x, binder) && periods.Of(x) is not null).ToList();
        var period = conditions.Aggregate((BigInteger)2, (lcm, x) => Integers.Lcm(lcm, periods.Of(x)!.Value));
        Limits.Require(period <= Limits.Cases, "the number of cases");

        bool IsAllowed(BigInteger value) => !(binder.OnlyPrimes && first > 2 && value.IsEven) && conditions.TrueForAll(
            new Point(new(scope, [new(binder.Variable, value)], evaluator.Expander), null).Meets);
        return Enumerable.Range(0, (int)period + 1).Where(x => IsAllowed(first + x))
            .Select(x => x == 0 ? 0 : 2 - x % 2).Distinct();
    }
}
