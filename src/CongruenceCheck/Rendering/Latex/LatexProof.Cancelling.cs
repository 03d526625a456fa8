using CongruenceCheck.Arithmetic;
using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Rendering.Proofs;
using CongruenceCheck.Rendering.Typesetting;
using CongruenceCheck.Search;
using CongruenceCheck.Search.Primes;
using static CongruenceCheck.Rendering.Latex.LatexWriter;

namespace CongruenceCheck.Rendering.Latex;

// The indices of a claim about a prime as powers of p times one rest R, and why the laws cancel its terms.
internal sealed partial class LatexProof
{
    /// <summary>Whether it has been said why the first values of an exponent settle all.</summary>
    private bool _hasRecurrence;

    private Expr R => Build.Name(letters.For("R", "S"));

    /// <summary>The one variable of a claim's polynomials that it cannot name comes from a cofactor.</summary>
    private PolynomialSyntax Polynomial => new(x => Build.Name(x == Unknown.J ? Multiplier : x.Name));

    private static string Either<TValue>(IEnumerable<TValue> values) =>
        string.Join(" or ", values.Select(x => $"${x}$"));

    /// <summary>What the kernel's rest is multiplied by, so that R is an integer. It is prime to p.</summary>
    private static BigInteger DenominatorOfRest(LawsFacts facts)
    {
        var numbers = facts.Reading.Rest.Terms.Select(term => term.Coefficient).Append(facts.Reading.Shift);
        var d = Integers.Lcm(numbers.Select(x => x.Denominator));
        return facts.Goal.Variables.FixedPrime is { } p ? d / BigInteger.Pow(p, Integers.Valuation(d, p)) : d;
    }

    /// <summary>A shifted index, times that denominator: the square factors, a power of p, and R.</summary>
    private Expr Shifted(Argument argument, LawsFacts facts)
    {
        var (reading, p, (_, slope, power, _)) = (facts.Reading, PrimeOf(facts), argument);
        var square = Build.ProductOf(reading.SquareFactors.Select(Polynomial.Write));
        if (slope == 0)
        {
            return power < 0
                ? Build.Fraction(Build.ProductOf(square, R), Build.Power(p, -power))
                : Build.ProductOf(square, Build.Power(p, power), R);
        }

        var exponent = (ExponentialPolynomial)reading.K! * (Rational)slope + (Rational)(power - slope * reading.FirstK);
        return Build.ProductOf(square, ToThe(p, Polynomial.Write(exponent)), R);
    }

    private void ShiftedIndices(LawsFacts facts, string name)
    {
        var (reading, d) = (facts.Reading, (Rational)DenominatorOfRest(facts));
        Expr Term(Argument? argument, ExponentialPolynomial factor)
        {
            var sign = factor.Terms is [{ Coefficient.Sign: < 0 }, ..] ? -1 : 1;
            var coefficient = argument is null
                ? Build.One
                : AtShifted(facts, name, Shifted(argument, facts));
            return Build.Signed(sign, Build.ProductOf(Polynomial.Write(factor * (Rational)sign), coefficient));
        }

        var terms = facts.Goal.Sum.Terms.Zip(reading.Arguments, (term, argument) => (term.Factor, Argument: argument))
            .GroupBy(x => (x.Argument?.Slope, x.Argument?.Power))
            .Select(alike => Term(alike.First().Argument, ExponentialPolynomial.Sum(alike.Select(x => x.Factor))));
        var rest = Typesetter.Text.Set(CanonicalForm.Of(Polynomial.Write(reading.Rest * d)));
        _writer.Write($"With {Inline(ClaimLayout.Chain([Shown(R), rest], null))}, we have to show that");
        _writer.Display(".", ClaimLayout.Chain([Shown(Build.SumOf(terms)), Shown(Build.Zero)], ModulusIn(facts)));
    }

    private static string ClassesOfIndices(LawsFacts facts)
    {
        var (reading, arguments) = (facts.Reading, facts.Reading.Arguments.OfType<Argument>().ToList());
        var classes = facts.Cases.Select(x => x.Situation.Class).Distinct().Order().ToList();
        var whole = classes.OfType<long>().ToList();
        var isDivided = arguments.Exists(x => x.Power < 0) && whole.Count > 0;
        var indices = arguments.Count == 1 ? "the index is" : "the indices agree, and are";
        return (classes.Contains(null) || isDivided ? "Where an index is not an integer, the coefficient is $0$." : "")
            + (isDivided ? $" A formula still holds if only {InText(PrimeOf(facts))} is in the denominator, as both "
                + "its sides are then $0$." : "")
            + (reading.Step == 1 || whole.Count == 0 ? "" : $" Modulo ${reading.Step}$, {indices} {Either(whole)}.");
    }

    /// <summary>What is known of (R/p), and of the symbols of the multiples of R that the laws meet.</summary>
    private string SymbolOfRest(LawsFacts facts)
    {
        var (p, cases) = (PrimeOf(facts), facts.Cases.FindAll(x => x.Lemma is not null));
        List<int> Values(Rational r) =>
            [.. cases.Select(x => x.Situation.Symbol * x.Prime.Symbol(r)).Distinct().Order()];
        var multiples = facts.Rule.Lemmas.SelectMany(lemma => lemma.Terms).Select(term => term.Atom switch
        {
            ThetaProduct { Factors.Length: 1 } => term.Scale / term.Atom.Unit,
            var atom when LawsFacts.FormOf(atom) is { Hecke: { Reach: 2 } law } => term.Scale * law.Discriminant,
            _ => (Rational?)null,
        });
        var d = (Rational)DenominatorOfRest(facts);
        var symbols = multiples.OfType<Rational>().Select(SquareFree).Distinct()
            .Where(r => facts.Goal.Variables.FixedPrime != 2 && Values(r).Contains(1) != Values(r).Contains(-1))
            .Select(r => $"${Tex(Legendre(Scaled(SquareFree(r * d), R), p))}$ is {Either(Values(r))}").ToList();
        var known = symbols.Count > 0 ? Enumerate(symbols)
            : Values(1) is [0] ? $"{InText(p)} divides {InText(R)}"
            : Values(1).Contains(0) ? null
            : $"{InText(p)} does not divide {InText(R)}";
        var (rest, variable) = (facts.Reading.Rest * d, facts.Goal.Variables.P);
        var residue = variable is null ? rest : rest.With(variable, Rational.Zero);
        return known is null ? ""
            : residue.IsSame(rest) ? $"In every case of the claim, {known}."
            : $@"Now ${Tex(R)} \equiv {Tex(Polynomial.Write(residue))} \pmod{{{Tex(p)}}}$, so in every case {known}.";
    }

    private string EachTermVanishes(LawsFacts facts, string lemmas)
    {
        var (p, prime) = (InText(PrimeOf(facts)), facts.Goal.Variables.FixedPrime);
        var keepsParity = prime is null || facts.Rule.Lemmas.SelectMany(lemma => lemma.Terms)
            .All(term => (term.Scale / term.Atom.Unit).Valuation(prime.Value) % 2 == 0);
        var isOdd = keepsParity && facts.Reading.Arguments.All(x => x!.Slope % 2 == 0 && x.Power % 2 == 1)
            && facts.Cases.TrueForAll(x => x.Situation.Symbol != 0);
        var shifted = Enumerate(facts.Reading.Arguments.Select(x => InText(Shifted(x!, facts))).Distinct());
        return (isOdd ? $"The power of {p} in {shifted} is odd."
                : $"At {shifted}, the power of {p} or the symbol of what is left rules out each exponent of that "
                    + "shape.")
            + $" So at the indices of the claim every term on the right side of {lemmas} is $0$.";
    }

    private void TermsCancel(LawsFacts facts, string name, string lemmas)
    {
        var (reading, p) = (facts.Reading, InText(PrimeOf(facts)));
        var result = ModulusIn(facts) is { } modulus ? $"a multiple of {InText(modulus)}" : "$0$";
        var unknown = facts.UnknownEigenvalues.DistinctBy(KeyOf).Select(form => InText(Lambda(form))).ToList();
        var isRestricted = unknown.Count > 0 && !reading.Constraints.IsEmpty;
        var symbol = facts.Goal.Variables.FixedPrime == 2
            ? $"{InText(R)} modulo $2$"
            : $"${Tex(Legendre(R, PrimeOf(facts)))}$";
        string?[] ranges =
        [
            facts.Period is { } period ? $"each of the ${facts.Classes.Count}$ classes of {p} modulo ${period}$" : null,
            facts.Cases.DistinctBy(x => x.Situation.Symbol).Count() > 1 ? $"each value of {symbol}" : null,
            reading.Factors.Signs.Count > 0 ? "each value of the signs in the claim" : null,
            isRestricted ? $"each residue of {string.Join(" or ", unknown)} that the hypotheses allow" : null,
        ];
        var isVariable = facts.Period is not null && facts.Goal.Modulus.IsExact;
        var variables = (isRestricted ? [] : unknown).Concat(isVariable ? [p] : []).ToList();
        _writer.Write(SingleCoefficients(facts)
            + $"Put {lemmas} into the claim, and lower each power of {p} as far as these laws allow"
            + (reading.Rest.Constant is null ? "." : ", with the coefficients that are constants put in."));
        FirstReductions(facts, name);
        _writer.Write($"In the claim, what multiplies each coefficient that is left then adds up to {result}."
            + (ranges.All(x => x is null) ? ""
                : $" We made this finite computation for {Enumerate(ranges.OfType<string>())}.")
            + (variables.Count == 0 ? "" : $" It gives an identity of polynomials in {Enumerate(variables)}.")
            + (reading.Constraints.IsEmpty || isRestricted ? "" : " A class that fails a hypothesis is left out.")
            + AllExponents(facts)
            + (reading.SquareFactors.IsEmpty ? "" : " The square factor keeps the symbol of " + InText(R)
                + $", and can only multiply by an even power of {p}. By the laws, the first three such powers "
                + "settle all."));
    }

    /// <summary>The coefficients such as tau(p) in the conditions and factors, in terms of p and λ.</summary>
    private string SingleCoefficients(LawsFacts facts)
    {
        var (reading, p) = (facts.Reading, PrimeOf(facts));
        var forms = facts.UnknownEigenvalues.DistinctBy(KeyOf).ToList();
        var singles = reading.Constraints.Select(x => x.Coefficient).Concat(reading.Factors.Coefficients.Values);
        var syntax = new PolynomialSyntax(x => x == Prime.Indeterminate ? p : Lambda(forms[0]));
        var equations = (
            from single in singles.Distinct()
            where forms.Count == 1
            let values = facts.Cases.ConvertAll(x => single.Value(reading, x.Prime, x.Lemma))
            where values.TrueForAll(value => value is not null && value.IsSame(values[0]!))
            let index = OverOne(single.Rest, Build.Power(p, single.Power), -reading.Shift)
            let sides = new[] { new Expr.Coefficient(facts.Goal.Sum.Name, index), syntax.Write(values[0]!) }
            select Inline(ClaimLayout.Chain(
                sides.Select(side => Typesetter.Text.Set(CanonicalForm.Of(side))),
                ModulusOf(facts.Goal.Modulus)))).ToList();
        return equations.Count == 0 ? "" : $"In particular, {Enumerate(equations)}. ";
    }

    private string AllExponents(LawsFacts facts)
    {
        if (facts.Reading.K is not Unknown.Variable { Name: var name })
        {
            return "";
        }

        var k = InText(Build.Name(name));
        var reason = _hasRecurrence
            ? ", which settle all as before."
            : $". As {k} runs through a class modulo ${Integers.Lcm(2, facts.Reading.PeriodInK)}$, the laws give each "
                + "factor a monic linear recurrence, whose initial values are among these. "
                + $"So the result holds for all {k}.";
        _hasRecurrence = true;
        return $" The computation covers the first ${facts.ValuesOfK}$ values of {k}{reason}";
    }
}
