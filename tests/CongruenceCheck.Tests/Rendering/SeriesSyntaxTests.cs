using CongruenceCheck.Arithmetic;
using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation;
using CongruenceCheck.Rendering.Proofs;

namespace CongruenceCheck.Tests.Rendering;

public class SeriesSyntaxTests
{
    [TestCase("-3 q^2 f1^2 (q,q^4;q^5) (q^7;q^3)/(7 f2)")]
    [TestCase("(eta(1) + 2 q eta(1)^25/eta(2)^12)^3 eta(3)")]
    [TestCase("1/(eta(1) + eta(25))^2")]
    [TestCase("a(q^5) + a(q^10)^2 where a = eta(5,1)/eta(5,2) + q^(6/5)")]
    [TestCase("D(D(eta(1)^3)) E2(q^2) - D(E4(q)) eta(3)")]
    [TestCase("U(5, q^-12/f1) U(2, q^7 f1)")]
    [TestCase("gf(a(3n+1)) + gf(a(n)) + gf(a(2n-5)) where a = E4(q)^3/(q^4 f1^24)")]
    [TestCase("gf(tau(7n+3)) + gf(a(5n)) + D(a) + D(tau) where a = f1^24")]
    [TestCase("a f1 + a^2 f2 where a = 1 + f3")]
    [TestCase("f1 - f1")]
    public void WhatIsWrittenHasTheValueOfTheSeries(string text)
    {
        var expander = new Expander(new(ProverOptions.DefaultBudget));
        var series = Evaluator.Evaluate(ClaimReader.ReadSeries(text), expander);
        var syntax = new SeriesSyntax();
        syntax.Adopt("tau", Evaluator.Evaluate(ClaimReader.ReadSeries("tau"), expander));
        var shifted = Series.PowerOfQ(new Rational(-1, 3)) * series;

        var written = syntax.Write(shifted);
        var again = Evaluator.Evaluate(new(written, [.. syntax.Definitions]), expander);
        var difference = again - shifted;
        Assert.That(expander.FirstNonMultiple(difference, 40, Modulus.Exact), Is.Null, Printer.Write(written));
    }
}
