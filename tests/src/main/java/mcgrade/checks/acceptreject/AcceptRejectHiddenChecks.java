package mcgrade.checks.acceptreject;

import static mcgrade.checks.shared.Laws.STANDARD_NORMAL;
import static mcgrade.checks.shared.Matrices.whole;
import static mcgrade.checks.shared.Tolerances.BEST_RATE;
import static mcgrade.checks.shared.Tolerances.BOUND;
import static mcgrade.checks.support.Lengths.LONG;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import mcgrade.api.AcceptReject;
import mcgrade.api.Candidate;
import mcgrade.api.Density;
import mcgrade.api.Draws;
import mcgrade.checks.shared.Laws;
import mcgrade.checks.support.Lengths;
import mcgrade.checks.support.LibraryGammas;
import mcgrade.kit.Checks;
import mcgrade.kit.ReadyMade;
import mcgrade.kit.Statistical;
import mcgrade.kit.Tolerance;
import mcgrade.probes.Cauchy;
import mcgrade.probes.Counted;
import mcgrade.probes.Flat;
import mcgrade.probes.LoadedCoin;
import mcgrade.probes.Normal;
import mcgrade.probes.OneTwoThree;
import mcgrade.probes.OnlyMultiples;
import mcgrade.probes.Scaled;
import mcgrade.probes.UnnormalisedGamma;
import mcgrade.runner.Tally;
import mcgrade.stats.Multinomial;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import reference.ReferenceAcceptReject;

@ReadyMade(method = "erlang", samplers = LibraryGammas.SAMPLERS, distributions = LibraryGammas.LAWS)
@ReadyMade(method = "gamma", samplers = LibraryGammas.SAMPLERS, distributions = LibraryGammas.LAWS)
@ReadyMade(
        method = "normal",
        samplers = ".*\\.nextGaussian|.*Gaussian(Sampler|RandomGenerator)?\\..*|(BoxMuller)?LogNormalSampler\\..*"
                + "|Erf\\.erfc?Inv|InverseErfc?\\.value",
        distributions = "(Log|Truncated|Folded|Multivariate)?NormalDistribution")
class AcceptRejectHiddenChecks extends Checks<AcceptReject> {

    private static final AcceptReject REFERENCE = new ReferenceAcceptReject();
    private static final Density POSITIVE = new UnnormalisedGamma(2, 1);
    private static final Density BELOW_ZERO = new Normal(-2, 1);
    private static final Candidate CAUCHY = new Cauchy();

    /** Not normalised, so c is below 1; and a target that is 0 at half of the candidates. */
    private static final List<Envelope> ENVELOPES = List.of(
            new Envelope(
                    new UnnormalisedGamma(4.3, 6.2),
                    new UnnormalisedGamma(4, 6),
                    0.9,
                    Laws.gamma(4.3, 6.2),
                    mass(4.3, 6.2) / (0.9 * mass(4, 6))),
            new Envelope(POSITIVE, CAUCHY, 5, Laws.gamma(2, 1), 1 / 5.0));

    /** Each of c, f and g changes alone. Then come a low rate, and targets that are far from 0 and from normalised. */
    private static final List<Envelope> VARIED_ENVELOPES = List.of(
            new Envelope(POSITIVE, CAUCHY, 9, Laws.gamma(2, 1), 1 / 9.0),
            new Envelope(BELOW_ZERO, CAUCHY, 9, NormalDistribution.of(-2, 1), 1 / 9.0),
            new Envelope(BELOW_ZERO, new Scaled(new Normal(-3, 2), -1), 9, NormalDistribution.of(-2, 1), Math.E / 9),
            new Envelope(new Normal(0, 1), CAUCHY, 300, STANDARD_NORMAL, 1 / 300.0),
            normalFromWider(-1e6, 1e-3, -200, 0.002),
            normalFromWider(1e6, 1e3, 200, 400));

    private record Envelope(Density f, Candidate g, double c, ContinuousDistribution law, double acceptance) {}

    private static Envelope normalFromWider(double mean, double sd, double logFactor, double c) {
        return new Envelope(
                new Scaled(new Normal(mean, sd), logFactor + Math.log(c / 2)),
                new Scaled(new Normal(mean, 2 * sd), logFactor),
                c,
                NormalDistribution.of(mean, sd),
                0.5);
    }

    private record Erlang(int shape, double rate) {}

    private record GammaPair(double shape, double rate, double candidateShape, double candidateRate) {
        double bound(AcceptReject solution) {
            return solution.gammaBound(shape, rate, candidateShape, candidateRate);
        }

        Draws sample(AcceptReject solution, int proposals, RandomGenerator rng) {
            return solution.gamma(shape, rate, (int) candidateShape, candidateRate, proposals, rng);
        }

        ContinuousDistribution law() {
            return Laws.gamma(shape, rate);
        }

        double acceptance() {
            return 1 / bound(REFERENCE);
        }

        /** Where the ratio peaks, both densities fit a double and a numerical search can find them. */
        boolean isTame() {
            double peak = (shape - candidateShape) / (rate - candidateRate);
            return peak > 0.02 && peak < 50 && rate * peak < 150;
        }
    }

    private static double mass(double shape, double rate) {
        return Gamma.gamma(shape) / Math.pow(rate, shape);
    }

    @Statistical
    void withProposalsTakesAnyEnvelope() {
        sequentially(scale -> {
            ENVELOPES.forEach(e -> weighWithProposals(e, scale, 15_000));
            VARIED_ENVELOPES.forEach(e -> weighWithProposals(e, scale, 2500));
            inTurn(
                    ENVELOPES,
                    100 * scale,
                    (solution, e) -> solution.withProposals(e.f, e.g, e.c, 2, rng),
                    (e, calls) -> weighTwoProposals(calls, e.law, e.acceptance));
        });
    }

    private void weighWithProposals(Envelope e, int scale, int proposals) {
        List<Draws> calls = repeat(scale, (solution, i) -> solution.withProposals(e.f, e.g, e.c, proposals, rng));
        weigh(Laws.keptDraws(expect, calls, proposals, e.law, e.acceptance));
    }

    /** One long call cannot tell a binomial count from one that is fixed at its mean. */
    private void weighTwoProposals(List<Draws> calls, ContinuousDistribution law, double p) {
        weigh(Laws.keptDraws(expect, calls, 2, law, p));
        int[] counts = calls.stream().mapToInt(draws -> draws.values().length).toArray();
        weigh(Multinomial.test(counts, new double[] {(1 - p) * (1 - p), 2 * p * (1 - p), p * p})
                .about("the number kept of two candidates"));
    }

    @Test
    void withProposalsDrawsExactlyThatMany() {
        for (int proposals : new int[] {0, 1, LONG, 7, 0}) {
            Counted g = new Counted(CAUCHY, new Tally());
            Draws draws = student.withProposals(new Normal(0, 1), g, 1.6, proposals, rng);
            expect.equal("the number of candidates drawn", g.draws().count(), proposals);
            expect.equal("the number of proposals reported", draws.proposals(), proposals);
            expect.that(draws.values().length <= proposals, "the values", "at most one a candidate", draws.values());
        }
        expectDraws(student.withProposals(new OnlyMultiples(3), numbered(), 1, 12, rng), 4, i -> 3 * i, 12);
        for (int proposals = 1; proposals <= 3; proposals++) {
            Draws draws = student.withProposals(new OnlyMultiples(3), numbered(), 1, proposals, rng);
            expectDraws(draws, proposals / 3, i -> 3 * i, proposals);
        }
        expectEveryToss(student.withProposals(new LoadedCoin(0.5), new LoadedCoin(0.5), 1, 100, rng));
        int limit = Lengths.limit();
        int wait = limit / 10;
        expectDraws(student.withProposals(above(wait), numbered(), 1, limit, rng), limit - wait, i -> wait + i, limit);
    }

    @Statistical
    void untilAcceptedTakesAnyEnvelope() {
        sequentially(scale -> {
            ENVELOPES.forEach(e -> weighUntilAccepted(e, scale, Math.min(5000, (int) (LONG * e.acceptance))));
            VARIED_ENVELOPES.forEach(e -> weighUntilAccepted(e, scale, 20 + (int) (1500 * e.acceptance)));
            inTurn(
                    ENVELOPES,
                    100 * scale,
                    (solution, e) -> solution.untilAccepted(e.f, e.g, e.c, 1, rng),
                    this::weighFirstKept);
        });
    }

    private void weighUntilAccepted(Envelope e, int scale, int count) {
        List<Draws> calls = repeat(scale, (solution, i) -> solution.untilAccepted(e.f, e.g, e.c, count, rng));
        weigh(Laws.drawsUntil(expect, calls, count, e.law, e.acceptance));
    }

    /** The number of candidates up to the first one kept is geometric. */
    private void weighFirstKept(Envelope e, List<Draws> calls) {
        weigh(Laws.drawsUntil(expect, calls, 1, e.law, e.acceptance));
        int most = 12;
        double[] law = IntStream.rangeClosed(0, most)
                .mapToDouble(rejected -> Math.pow(1 - e.acceptance, rejected) * (rejected < most ? e.acceptance : 1))
                .toArray();
        int[] rejected = calls.stream()
                .mapToInt(draws -> Math.min(most, draws.proposals() - 1))
                .toArray();
        weigh(Multinomial.test(rejected, law).about("the number of candidates discarded"));
    }

    @Test
    void untilAcceptedCountsToTheLastKept() {
        for (int count : new int[] {0, 1, 5, 2, 0}) {
            expectDraws(
                    student.untilAccepted(new OnlyMultiples(3), numbered(), 1, count, rng),
                    count,
                    i -> 3 * i,
                    3 * count);
        }
        expectEveryToss(student.untilAccepted(new LoadedCoin(0.5), new LoadedCoin(0.5), 1, 100, rng));
        // A cap on the tries may be fixed, or grow with the count.
        expectDraws(student.untilAccepted(above(LONG), numbered(), 1, 1, rng), 1, i -> LONG + i, LONG + 1);
        int limit = Lengths.limit();
        int wait = limit / 2 + limit / 20;
        expectDraws(student.untilAccepted(above(wait), numbered(), 1, limit, rng), limit, i -> wait + i, wait + limit);
    }

    private static Candidate numbered() {
        return new OneTwoThree(new Tally());
    }

    private static Density above(int discarded) {
        return new Flat(discarded + 1, 1e9);
    }

    /** {@code value} gives the first, second, ... value kept. */
    private void expectDraws(Draws draws, int count, IntUnaryOperator value, int proposals) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> value.applyAsInt(i + 1));
        expect.close("the values", draws.values(), values, Tolerance.EXACT);
        expect.equal("the number of proposals reported", draws.proposals(), proposals);
    }

    /** Where f is c g, every candidate is kept, be it 0 or a value seen before. */
    private void expectEveryToss(Draws draws) {
        expect.length("the values", draws.values().length, 100);
        expect.equal("the number of proposals reported", draws.proposals(), 100);
    }

    @Test
    void gammaBoundAgrees() {
        Arbitrary<GammaPair> pairs = Combinators.combine(whole(5, 100), whole(1, 100), whole(1, 200), whole(1, 200))
                .as((shape, moreShape, rate, moreRate) ->
                        new GammaPair((shape + moreShape) / 10.0, (rate + moreRate) / 20.0, shape / 10.0, rate / 20.0))
                .filter(GammaPair::isTame);
        forAll(20, pairs, this::expectBound);
        // Each argument changes alone. Then the ratio peaks at 380, 5,000 and 0.0005, and the bound is huge.
        List.of(
                        new GammaPair(5.5, 3, 2, 1),
                        new GammaPair(5.5, 3, 2, 2),
                        new GammaPair(5.5, 3, 2.5, 2),
                        new GammaPair(5.5, 3.5, 2.5, 2),
                        new GammaPair(5.75, 3.5, 2.5, 2),
                        new GammaPair(20, 0.1, 1, 0.05),
                        new GammaPair(20, 0.052, 10, 0.05),
                        new GammaPair(1.01, 20, 1, 0.05),
                        new GammaPair(20, 20, 19, 0.05),
                        new GammaPair(20, 20, 19.5, 19),
                        new GammaPair(0.2, 1, 0.1, 0.5))
                .forEach(this::expectBound);
    }

    @Test
    void gammaBoundAtItsEdges() {
        List.of(
                        new GammaPair(3, 2, 3, 2),
                        new GammaPair(3, 2, 3, 1.5),
                        new GammaPair(0.5, 4, 0.5, 1),
                        new GammaPair(3, 2, 3, 2.5),
                        new GammaPair(3.5, 2, 3, 2),
                        new GammaPair(3, 2, 4, 1),
                        new GammaPair(3, 2, 4, 2),
                        new GammaPair(3, 2, 4, 3),
                        new GammaPair(1, 3, 1, 2),
                        new GammaPair(20, 20, 20, 0.05),
                        new GammaPair(3, 2, 3, 2.001),
                        new GammaPair(3.001, 2, 3, 2),
                        new GammaPair(3, 2, 3.001, 1))
                .forEach(this::expectBound);
    }

    private void expectBound(GammaPair pair) {
        expect.close("the bound", pair.bound(student), pair.bound(REFERENCE), BOUND);
    }

    @Test
    void bestRateAgrees() {
        expectBestRate(1, 3);
        expectBestRate(7, 0.5);
        expectBestRate(7.5, 0.5);
        expectBestRate(7.5, 20);
        expectBestRate(1.01, 20);
        expectBestRate(1.99, 0.11);
        expectBestRate(2.9999, 3);
        expectBestRate(19.9, 0.06);
        expectBestRate(20, 0.05);
        forAll(
                9,
                Combinators.combine(whole(10, 200), whole(1, 200)).as(List::of),
                tenths -> expectBestRate(tenths.get(0) / 10.0, tenths.get(1) / 10.0));
    }

    private void expectBestRate(double shape, double rate) {
        expect.close(
                "the rate",
                student.bestCandidateRate(shape, rate),
                REFERENCE.bestCandidateRate(shape, rate),
                BEST_RATE);
    }

    @Statistical
    void erlangTakesAnyShape() {
        sequentially(scale -> {
            weighErlang(2000 * scale, new Erlang(1, 0.25));
            weighErlang(4000 * scale, new Erlang(20, 6.5));
            weighErlang(150 * scale, new Erlang(20, 0.05), new Erlang(20, 20), new Erlang(7, 20), new Erlang(2, 0.05));
        });
    }

    private void weighErlang(int rounds, Erlang... laws) {
        inTurn(
                List.of(laws),
                rounds,
                (solution, law) -> solution.erlang(law.shape, law.rate, rng),
                (law, draws) -> weigh(Laws.independentDraws(
                        draws.stream().mapToDouble(x -> x).toArray(), Laws.gamma(law.shape, law.rate))));
    }

    @Statistical
    void normalUsesTheBestBound() {
        double acceptance = 1 / REFERENCE.normalCauchyBound();
        sequentially(scale -> {
            List<Draws> calls = Lengths.upToTheLimit(
                    scale, Lengths.callsForWholeSample(scale, 2), proposals -> student.normal(proposals, rng));
            weigh(Laws.keptDraws(expect, calls, Lengths.ofLongCalls(scale), STANDARD_NORMAL, acceptance));
            weighTwoProposals(
                    repeat(60 * scale, (solution, i) -> solution.normal(2, rng)), STANDARD_NORMAL, acceptance);
            weighOneProposal(repeat(48 * scale, (solution, i) -> solution.normal(1, rng)), acceptance);
        });
    }

    /** Among the first five pairs each argument changes alone. The last ones lie at the statement's limits. */
    @Statistical
    void gammaTakesAnyCandidate() {
        List<GammaPair> pairs = List.of(
                new GammaPair(4.3, 6.2, 4, 4 * 6.2 / 4.3),
                new GammaPair(4.3, 6.2, 4, 3),
                new GammaPair(4.3, 6.2, 1, 3),
                new GammaPair(4.3, 12, 1, 3),
                new GammaPair(1, 12, 1, 3),
                new GammaPair(4.85, 1, 4, 4 / 4.85),
                new GammaPair(3, 2, 3, 1.5),
                new GammaPair(20, 0.1, 10, 0.05),
                new GammaPair(20, 20, 20, 20),
                new GammaPair(1.5, 20, 1, 0.05));
        GammaPair cheap = new GammaPair(1.5, 3, 1, 2);
        sequentially(scale -> {
            for (GammaPair pair : pairs) {
                List<Draws> calls = repeat(scale, (solution, i) -> pair.sample(solution, 2500, rng));
                weigh(Laws.keptDraws(expect, calls, 2500, pair.law(), pair.acceptance()));
            }
            List<Draws> calls = Lengths.upToTheLimit(
                    scale, Lengths.callsForWholeSample(scale, 1), proposals -> cheap.sample(student, proposals, rng));
            weigh(Laws.keptDraws(expect, calls, Lengths.ofLongCalls(scale), cheap.law(), cheap.acceptance()));
            inTurn(
                    List.of(cheap, new GammaPair(15.5, 0.5, 12, 0.35)),
                    40 * scale,
                    (solution, pair) -> pair.sample(solution, 2, rng),
                    (pair, few) -> weighTwoProposals(few, pair.law(), pair.acceptance()));
            GammaPair wasteful = new GammaPair(4.3, 6.2, 1, 1);
            weighOneProposal(
                    repeat(32 * scale, (solution, i) -> wasteful.sample(solution, 1, rng)), wasteful.acceptance());
        });
    }

    /** The smallest budget shows a sampler that will not return with nothing, or that skips its first or last try. */
    private void weighOneProposal(List<Draws> calls, double acceptance) {
        calls.forEach(draws -> expect.equal("the number of proposals reported", draws.proposals(), 1));
        int kept =
                (int) calls.stream().filter(draws -> draws.values().length > 0).count();
        weigh(Laws.kept(kept, calls.size(), acceptance).about("in calls with one proposal"));
    }
}
