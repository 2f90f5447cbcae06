/**
 * The exercises. Each is an interface whose Javadoc is the statement of the task; the rules below hold for all.
 *
 * <h2>What to hand in</h2>
 *
 * <p>For each exercise, write one class that implements its interface and has a constructor without arguments. The
 * grader finds it by the interface, so its name, package and file are up to you, and one class may implement several
 * interfaces. Do not change this package. One object may be called many times, so the law of a result must not
 * depend on earlier calls. Methods are scored separately: half an exercise earns its half.
 *
 * <p>You may use Java 17, Commons Math 3, Commons Statistics, Commons RNG and, for plots, XChart. Calling a ready-made
 * sampler for the very law that a method must sample is flagged for the instructor; {@code rng.nextGaussian()} for an
 * increment and {@code rng.nextExponential()} for a summand are not. Printing costs no marks.
 *
 * <h2>Conventions</h2>
 *
 * <ul>
 *   <li>Gamma(shape, rate) has the density {@code rate^shape x^(shape-1) exp(-rate x) / Gamma(shape)} on
 *       {@code x > 0}, with mean {@code shape / rate}. Libraries often take a scale, which is {@code 1 / rate}.
 *   <li>States and axes count from 0.
 *   <li>{@code p[x][y]} is the probability of a move from x to y, so each row of a transition matrix adds up to 1.
 *   <li>A chain of {@code steps} steps has {@code steps + 1} states, the start first. Zero steps give the start alone.
 *   <li>Arguments are always valid, and you need not check them. You may modify or return the arrays that you are given.
 *   <li>No input is one where rounding decides the answer, and no series is constant or nearly so.
 * </ul>
 *
 * <h2>Randomness</h2>
 *
 * <p>Take all randomness from the argument {@code rng}. How many numbers you draw, of which kind and in which order is
 * up to you, and you may draw ahead in blocks unless a method says otherwise: samplers are judged by the law of their
 * output. You may keep a spare draw in a field, or seed a generator of your own from {@code rng}. A right submission
 * loses a point by chance less than once in a million runs.
 *
 * <p>A freshly seeded generator in place of {@code rng} costs only a small rubric item of its own, but then a failure
 * cannot be replayed. A generator with a constant seed repeats its output, which makes the sampler wrong.
 *
 * <h2>Accuracy</h2>
 *
 * <p>Unless a method states another tolerance, a deterministic result is right if
 * {@code |yours - exact| <= 1e-8 + 1e-8 |exact|}, entry by entry.
 *
 * <p>A few checks use log-densities near -2000 or a Poisson mean of 500, where plain arithmetic underflows or
 * overflows and you need logarithms or ratios. They too cost only small rubric items of their own; everywhere else
 * plain arithmetic works.
 *
 * <h2>Largest inputs</h2>
 *
 * <ul>
 *   <li>One call asks for at most 200,000 steps, proposals, sweeps or draws.
 *   <li>A matrix has at most 12 states; a joint law has at most 4 axes and 120 joint states.
 *   <li>A series has from 2 to 2,000 values. They may be as large as 1e10, but their mean is within 200 standard
 *       deviations of 0, so one-pass formulas for a variance are accurate enough. That standard deviation may be as
 *       small as 0.0001.
 *   <li>Gamma shapes are at most 20, and rates lie between 0.05 and 20.
 * </ul>
 *
 * <h2>What is too slow</h2>
 *
 * <p>A slow but honest method, such as quadratic autocovariances or a dense linear solve, earns full marks. A call may
 * take 6 seconds of processor time, and 1 millisecond more for each step, proposal, sweep, draw or value that it asks
 * for. A call may use 256 MB of memory.
 *
 * <p>Calls for a few steps or draws come by the thousand, and may take 2 milliseconds each, plus the millisecond a step.
 * What your calls take beyond that pace may add up to 48 seconds for a method, and 90 for an exercise.
 *
 * <p>To stop endless loops early, a call gets more than 12 seconds only if the method's shorter calls show that it needs
 * them. Once a method has run out of time, the long calls of the others in its exercise get less; after two, all do.
 */
package mcgrade.api;
