using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Forms;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Rendering.Proofs;
using CongruenceCheck.Rendering.Typesetting;
using CongruenceCheck.Search;
using static CongruenceCheck.Rendering.Latex.LatexWriter;

namespace CongruenceCheck.Rendering.Latex;

// Towers: the series L_K, their generators, the modular equation and the relations.
internal sealed partial class LatexProof
{
    private const int MostDemandsListed = 6;

    /// <summary>The primes whose modular equation has been stated.</summary>
    private readonly HashSet<long> _equations = [];

    private Tower? _lastTower;

    private string Generator(int parity, int number) => $"{letters.Own(parity % 2 == 0 ? "g" : "h")}{number + 1}";

    private Expr Vector(TowerFacts facts, int parity, Coordinates x) => Build.SumOf(x.Entries.Select(
        y => facts.Term(y.Value, (letters.Own("t"), y.Place.Degree), (Generator(parity, y.Place.Generator), 1))));

    private void Demands(Bundle bundle, int towers)
    {
        var (name, all) = (Sequence(bundle.Series!), bundle.Strands);
        var j = bundle.Endless ? Counter(all) : Build.N;
        var strands = all.Length <= MostDemandsListed ? all : [all[0], all[1], all[^1]];
        var labels = strands.Select(strand => Enumerate(Taken(strand, j))).Where(x => x.Length > 0);
        _writer.Write(strands == all ? "" : $"There are {all.Length} cases; we print the first two and the last.");
        _writer.Write(labels.Any() ? $"Take {string.Join(", then ", labels)}." : "");
        _writer.Write($"For the powers of ${bundle.Prime}$, the claim asks that, for "
            + $"{(bundle.Endless ? $@"all ${Tex(j)} \ge 0$ and " : "")}each index that it covers,");
        List<Piece> Demand(Strand strand)
        {
            var x = strand.Merged()!.Indices;
            var index = strand.Endless ? Iterated(x, j, x.Step, x.Offset, Build.N) : Linear(x.Step, x.Offset, Build.N);
            return ClaimLayout.Chain(
                [Shown(new Expr.Coefficient(name, index)), Shown(Build.Zero)], StrandModulus(strand, j));
        }

        _writer.Display(".", [.. strands.Select(Demand)]);
        _writer.Write(towers > 1 ? "We show this for each term of the series." : "");
    }

    private void ByTower(Proof proof)
    {
        var tower = ((TowerRule)proof.Rule).Tower;
        var facts = new TowerFacts(tower, context.Expander);
        _writer.Paragraph();
        _writer.Write(tower.Series.Equals(((DemandsGoal)proof.Goal).Series) ? "" : DropsFirstTerms);
        if (IsAsBefore(tower))
        {
            _writer.Write("We use the series $L_K$ above, with their generators and relations.");
        }
        else
        {
            Establish(tower, facts, proof.Premises[0].Premises[1]);
        }

        proof.Premises[1..^1].ToList().ForEach(Valuation);
        Finish(proof.Premises[^1], tower, facts);
    }

    private bool IsAsBefore(Tower tower) =>
        _lastTower is { } last && last.Series.Equals(tower.Series)
        && (last.Prime, last.Start, last.Sigma) == (tower.Prime, tower.Start, tower.Sigma)
        && last.Modules.Products.SequenceEqual(tower.Modules.Products)
        && last.Modules.Generators.Zip(tower.Modules.Generators).All(x => x.First.SequenceEqual(x.Second));

    private void Establish(Tower tower, TowerFacts facts, Proof seed)
    {
        _lastTower = tower;
        Climb(tower);
        if (tower.Seed.IsZero)
        {
            _writer.Write($"It is enough that $L_{{{tower.Start}}} = 0$, as then each later $L_K$ is $0$.");
        }
        else
        {
            Generators(tower, facts);
            StateEquation(facts);
            Relations(tower, facts);
        }

        Lemma("Proof of that formula", seed);
    }

    private void Finish(Proof rest, Tower tower, TowerFacts facts)
    {
        var demands = ((TowerGoal)rest.Goal).Demands.Demands;
        if (!tower.Seed.IsZero && rest.Rule is LatticeRule rule)
        {
            Lattices(tower, demands, rule, facts, leavesCases: !rest.Premises.IsEmpty);
        }
        else if (!tower.Seed.IsZero)
        {
            Iterate(tower, demands, leavesCases: !rest.Premises.IsEmpty);
        }

        rest.Premises.ToList().ForEach(Valuation);
    }

    private void Valuation(Proof proof)
    {
        if (proof.Goal is IndicesGoal { Indices: var x })
        {
            Lemma($"The indices {InText(Linear(x.Step, x.Offset, Build.N))}, directly", proof);
        }
        else if (proof.Goal is VectorGoal { Position: var position })
        {
            var exponents = InText(Linear(position.Exponents.Step, position.Exponents.Offset, Build.N));
            var where = proof.Rule is VectorRule { AtExponents: true } ? $" at the exponents {exponents}" : "";
            var heading = $"What is left of $P_K L_K$ for $K = {position.Case}${where}, divided by a constant";
            Lemma(heading, proof.Premises.Single());
        }
    }

    private void Climb(Tower tower)
    {
        var (modules, prime) = (tower.Modules, tower.Prime);
        var name = Build.Name(Sequence(tower.Series));
        _writer.Write($@"We iterate $\mathrm{{U}}_{{{prime}}}$ on {InText(name)}. Let");
        _writer.Display(
            ".",
            [
                .. modules.Products.Select((product, i) => Equate(Own("P", i), _syntax.Write(product))),
                .. modules.Multipliers.Select((multiplier, i) => Equate(Own("M", i), _syntax.Write(multiplier))),
            ]);

        // The index of q^m in case K is ℓ^K (m + σ_K) − σ, which is shown over one denominator.
        var sigmas = modules.Products.Select(Modules.Sigma).ToList();
        var d = Integers.Lcm(sigmas.Append(tower.Sigma).Select(x => x.Denominator));
        var moved = Build.ProductOf(
            new Expr.Power(Build.Number(prime), Own("K")),
            Build.SumOf(Build.Multiple(d, Own("m")), new Expr.Coefficient(letters.Own("r"), Own("K"))));
        var index = Build.Fraction(Plus(moved, -d * tower.Sigma), Build.Number(d));
        _writer.Write($"Read the subscripts of $P$ and $M$ modulo $2$. Let $r(K)$ be ${d * sigmas[0]}$ for even $K$ "
            + $@"and ${d * sigmas[1]}$ for odd $K$. For $K \ge {tower.Start}$ define $L_K$ by");
        _writer.Write($@"\[ P_K L_K = \sum_m {Tex(new Expr.Coefficient(name.Mentions!, index))}\,q^m, \]");
        _writer.Write($@"in which each index is an integer. Since $\mathrm{{U}}_{{{prime}}}$ takes a factor "
            + $@"$f(q^{{{prime}}})$ out as $f(q)$, we have $L_{{K+1}} = \mathrm{{U}}_{{{prime}}}(M_K L_K)$. Each $P_K$ "
            + @"is a unit of $\mathbf{Z}[[q]]$.");
    }

    private void Generators(Tower tower, TowerFacts facts)
    {
        var (modules, t) = (tower.Modules, Own("t"));
        Expr Lettered(Expr expr) => expr is Expr.Name { Text: "t" } ? t : expr.MapChildren(Lettered);
        List<(Expr Name, Expr Syntax, Series Series)> all =
        [
            (t, _syntax.Write(facts.Equation.T), facts.Equation.T),
            .. modules.Plans.SelectMany((plan, i) => plan.Generators.Select(
                (generator, b) => (Build.Name(Generator(i, b)), Lettered(generator), modules.Generators[i][b]))),
        ];
        _writer.Paragraph();
        _writer.Write($@"We apply {Cite.Tower} with $\ell = {tower.Prime}$. The function $t$ and the generators, $g_i$ "
            + "of parity $0$ and $h_i$ of parity $1$, are given by");
        _writer.Conclude(all.ConvertAll(x => Equate(x.Name, x.Syntax)));

        var forms = all.ConvertAll(x => context.Grading.Of(context.Clearing.Of(x.Series).Numerator).Single().Term.Form);
        var cusps = modules.Group.FiniteCusps;
        _writer.Write($"By {Modularity.LawsOf([.. forms, SiftedForm.Of(EtaForm.One, tower.Prime, 0)!])}, these and the "
            + $@"series $V_i(t^n g)$ are modular forms on {Modularity.Group(modules.Group)} with no multiplier. By "
            + $"{Cite.Sturm} the generators are ${tower.Prime}$-integral. Their weights, and lower bounds on their "
            + @"orders at the cusps other than $\infty$, are");
        _writer.Conclude(Block.Table(
        [
            ["cusp", "weight", .. cusps.Select(x => Modularity.Place(x.Cusp))],
            ["width", "", .. cusps.Select(x => $"${x.Width}$")],
            .. all.Zip(forms, (x, form) => cusps.Select(y => new CuspOrders(y.Cusp).Of(form))
                .Prepend(form.Weight).Select(Inline).Prepend(InText(x.Name))),
        ]));
    }

    private void StateEquation(TowerFacts facts)
    {
        var (prime, equation) = (facts.Modules.Prime, facts.Equation);
        if (!_equations.Add(prime))
        {
            _writer.Write("The modular equation is the one above.");
            return;
        }

        _writer.Write($"With $T = t(q^{{{prime}}})$, the modular equation has $D = {equation.Order}$, and is");
        var terms = equation.Terms.Select(x => facts.Term(x.C, (letters.Own("T"), x.M), (letters.Own("t"), -x.J)));
        _writer.Conclude([Equate(Build.One, Build.SumOf(terms))]);
        var check = facts.EquationCheck();
        OrdersOfDifference(check, "By the same laws, the difference of its sides");
        _writer.Write($"So by {Cite.Sturm} the equation follows from the coefficients through "
            + $"$q^{{{check.Bound.Floor}}}$.");
    }

    private void OrdersOfDifference(TowerFacts.Check check, string subject)
    {
        var group = check.Group;
        _writer.Write($"{subject} has weight {Inline(check.Form.Weight)} on {Modularity.Group(group)}, of index "
            + $@"${group.Index}$, and its orders at the cusps other than $\infty$ are");
        _writer.Conclude(Modularity.TableOfOrders(group, cusp => new CuspOrders(cusp).Of(check.Form)));
    }

    private void Relations(Tower tower, TowerFacts facts)
    {
        var t = letters.Own("t");
        Expr Left(int parity, Place place) => new Expr.Coefficient(
            $"{letters.Own("V")}{parity}", facts.Term(1, (t, place.Degree), (Generator(parity, place.Generator), 1)));
        _writer.Write($"The {facts.Relations.Count()} relations are");
        _writer.Conclude(
            [.. facts.Relations.Select(x => Equate(Left(x.Parity, x.Place), Vector(facts, 1 - x.Parity, x.Image)))]);

        var (parity, place, check) = facts.HardestRelation();
        _writer.Write($"The bound of {Cite.Sturm} is greatest for {InText(Left(parity, place))}.");
        OrdersOfDifference(check, "There the difference of the two sides");
        var gammas = tower.Operators.Gamma.Select((gamma, i) => $@"$\gamma_{i} = {gamma?.ToString() ?? @"\infty"}$");
        _writer.Write("So each relation follows from the coefficients "
            + $"through $q^{{{check.Bound.Floor}}}$. They meet the hypotheses of {Cite.Tower} with "
            + $@"$\alpha = {facts.Equation.Alpha}$, $\beta = {facts.Equation.Beta}$, {Enumerate(gammas)}. The first "
            + "$L_K$ is");
        _writer.Conclude([Equate(Own("L", tower.Start), Vector(facts, tower.Start, tower.Seed))]);
    }
}
