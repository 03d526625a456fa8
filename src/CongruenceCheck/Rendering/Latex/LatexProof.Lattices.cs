using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Rendering.Proofs;
using CongruenceCheck.Rendering.Typesetting;
using CongruenceCheck.Search;

namespace CongruenceCheck.Rendering.Latex;

// From a tower to its claim: finitely many cases by iteration, and all cases by lattices.
internal sealed partial class LatexProof
{
    private void Iterate(Tower tower, ImmutableArray<Demand> demands, bool leavesCases)
    {
        var located = (
            from demand in demands
            let position = tower.Locate(demand.Indices)
            where position is not null
            select (position.Value.Case, demand.Exponent))
            .Distinct().Select(x => new[] { $"${x.Case}$", $"${x.Exponent}$" });
        _writer.Paragraph();
        _writer.Write("The coefficients of the claim are among those of $P_K L_K$, and must be multiples of "
            + $@"${tower.Prime}^{{\nu}}$, for $K$ and $\nu$");
        _writer.Conclude(Block.Compact([["$K$", @"$\nu$"], .. located]));
        _writer.Write($"The recurrence of {Cite.Tower} gives each $L_K$ from the first, in terms of $t$ and the "
            + $"generators, modulo ${tower.Prime}^{{{demands.Max(x => x.Exponent)}}}$. These are integral, so a term "
            + $"whose coefficient is a multiple of ${tower.Prime}^{{\\nu}}$ may be dropped. That leaves nothing"
            + (leavesCases ? ", except in the following cases." : ", which proves the claim."));
    }

    private void Lattices(
        Tower tower, ImmutableArray<Demand> demands, LatticeRule plan, TowerFacts facts, bool leavesCases)
    {
        var schedule = new Schedule(tower, demands, plan.Loop);
        var (prime, start, head) = (tower.Prime, schedule.Start, new Lattice(tower, schedule, plan.Depth).Head);
        var rate = Scaled(schedule.Rate, Own("K"));
        var exponent = schedule.Rate.IsZero ? Build.Number(schedule.Offset)
            : Plus(schedule.Rate.IsInteger ? rate : Build.Call(Function.Floor, rate), schedule.Offset);
        var rows = (
            from state in schedule.States.Zip(plan.Rows, (k, further) => (K: k, Rows: further))
            from row in state.Rows
            select ClaimLayout.Member(Shown(Vector(facts, state.K, row)), Shown(Own("Lambda", state.K)))).ToList();

        _writer.Paragraph();
        _writer.Write($@"Let $V_K$ and $\Omega_K$ be as in {Cite.Tower}, with subscripts modulo $2$, "
            + $@"$s = {facts.Equation.Middle}$ and $c = {plan.Depth}$. Put $e(K) = {Tex(exponent)}$.");
        if (rows.Count == 0)
        {
            _writer.Write(@"Put $\Lambda_K = \Omega_K$.");
        }
        else
        {
            _writer.Write($@"For ${start} \le K < {schedule.Loop + schedule.Period}$, let $\Lambda_K$ be $\Omega_K$ "
                + $"plus the ${prime}$-integral combinations of its further elements, if any, which are given by");
            _writer.Conclude(rows);
            _writer.Write($@"Put $\Lambda_{{K+{schedule.Period}}} = \Lambda_K$ for $K \ge {schedule.Loop}$.");
        }

        _writer.Write($@"We have $L_{{{start}}} \in {prime}^{{e({start})}} \Lambda_{{{start}}}$. Next, $V_K$ takes "
            + $@"$\Lambda_K$ into ${prime}^{{e(K+1) - e(K)}} \Lambda_{{K+1}}$. For the terms of $\Omega_K$"
            + $"{(head == 0 ? "" : $" of degree at least ${head}$ in $t$")}, this is {Cite.Tower} with $h = {head}$.");
        _writer.Write(head == 0 && rows.Count == 0 ? ""
            : $"Finitely many elements remain, as it is enough to take $K < {schedule.Loop + schedule.Period}$. The "
                + "recurrence of that lemma gives the image of each exactly, and shows that it lies there.");
        _writer.Write($@"So by induction $L_K \in {prime}^{{e(K)}} \Lambda_K$ for every $K \ge {start}$.");

        var located = demands.Select(x => new[]
        {
            InText(Linear(tower.Stride(x.Indices)!.Value, tower.Locate(x.Indices)!.Value.Case, Own("u"))),
            InText(Linear(x.Gain, x.Exponent, Own("u"))),
        }).DistinctBy(row => (row[0], row[1]));
        _writer.Paragraph();
        _writer.Write("The coefficients that we still need are among those of $P_K L_K$, and must be multiples of "
            + $@"${prime}^{{\nu}}$, for $u \ge 0$ and for $K$ and $\nu$");
        _writer.Conclude(Block.Compact([["$K$", @"$\nu$"], .. located]));
        _writer.Write(@"In each case $\nu \le e(K)$, and $\Omega_K$ is integral. "
            + (rows.Count == 0 ? "So the claim follows."
                : leavesCases ? @"So it remains to look at the further elements of $\Lambda_K$."
                : $@"So is ${prime}^{{e(K) - \nu}}$ times each further element of $\Lambda_K$, and the claim "
                    + "follows."));
    }
}
