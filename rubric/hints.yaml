# What a student is told when a method behaves like a known mistake. docs/author/explaining.md explains the ids.
# A hint says what the behaviour looks like and where to look. It does not give the code away.
# Its text must be true in every language. Under java, python or r stands what follows it for that language alone.
formatVersion: 1

hints:
  # In several exercises
  constant-seed:
    text: >-
      Calls with the same arguments return the very same result, as if the generator were made afresh from a fixed seed
      or the result were stored. Look at where your random numbers come from.
    python: >-
      A call such as np.random.seed(1), random.seed(1) or default_rng(42) inside a function starts the same stream on
      every call. Take it out, and draw from the rng that you are given.
    r: >-
      A set.seed inside a function starts the same stream on every call. Take it out; to repeat an experiment of your
      own, set the seed at the top level.
  count-of-zero:
    text: >-
      Your code goes wrong when the number of steps, draws, lags or values to drop is 0, though it looked right for
      larger numbers. Follow it through that case.
    python: >-
      An empty array has no first or last entry, and x[-n:] is all of x when n is 0.
    r: >-
      In R, 1:n counts down when n is 0, so a loop over it runs twice; use seq_len(n). So does 2:n when n is 1. To drop
      n values, mind that x[-(1:n)] and x[-seq_len(n)] are both wrong when n is 0. A matrix that is cut down to one row
      becomes a vector, unless you index with drop = FALSE.
  smallest-size:
    text: >-
      Your code goes wrong at the smallest size that is allowed, such as a chain with the fewest states, a law with one
      axis, an axis with one value or a sum with one term. It looked right at larger sizes. Follow it through the
      smallest case.
    python: >-
      np.squeeze removes every axis of length 1, and an empty array has no largest entry.
    r: >-
      In R, m[i, ] and m[rows, ] drop every dimension of length 1, unless you add drop = FALSE; sapply and apply drop
      them too. When n is 1, 2:n and 1:(n - 1) count down; use seq_len. And diag(x) of one number is an identity matrix
      of that size.
  one-choice:
    text: >-
      Your sampler goes wrong when there is only one value to choose from, though it looked right with several. Follow
      your draw through that case.
    python: >-
      rng.choice(x) draws from range(x) when x is one whole number and not an array.
    r: >-
      In R, sample(x, 1) draws from 1:x when x is one number. Draw a position instead, as in x[sample.int(length(x), 1,
      prob = p)].
  updated-in-place:
    text: >-
      Your result behaves as if each entry were written over the values from which the later entries are worked out.
      Keep the old values apart from the new ones.
    java: >-
      After b = a, both names mean one array; a.clone() makes another.
    python: >-
      After b = a, or a slice of a NumPy array such as b = a[:], a change to b changes a too; a.copy() makes another
      array.
  proposal-densities-swapped: >-
    Your acceptance ratio behaves as if the proposal densities were swapped. Check which of them belongs to the move and
    which to its reverse, and the order of q's arguments.
  no-hastings-correction: >-
    Your acceptance ratio behaves as if the proposal were symmetric, even where it is not. Look at what q contributes to
    the ratio, and check that it does not cancel.
  bound-without-gamma-functions: >-
    Your bound behaves as if the Gamma functions were missing from the normalising constants. Derive it again from the
    two normalised densities.
  rate-as-scale:
    text: >-
      Your Gamma laws behave as if the second parameter were a scale. It is a rate, so check what mean it should give.
    python: >-
      NumPy's and SciPy's gamma and exponential take a scale, so give them scale=1 / rate.
    r: >-
      dgamma, rgamma and rexp take the rate itself, so give them rate = rate, and neither 1 / rate nor scale = rate.
  sigma-as-variance:
    text: >-
      Your increments behave as if sigma were their variance. Read again what sigma is.
    python: &python-sd >-
      The scale of NumPy's normal and of SciPy's norm is the standard deviation, so it needs neither a square nor a
      root.
    r: &r-sd >-
      rnorm and dnorm take the standard deviation, so it needs neither a square nor a root.
  variance-as-sigma:
    text: >-
      Your increments behave as if their standard deviation were sigma squared. Check what your normal generator expects
      to be given.
    python: *python-sd
    r: *r-sd
  divisor-n-minus-lag: >-
    Your autocovariances behave as if each sum were divided by its own number of terms. Compare the divisor with the
    statement's.
  well-of-the-lab-code: >-
    Your chain behaves as if the two wells of its target were closer together than those of the statement. Compare your
    density with the statement's, term by term.
  sampler-of-the-lab-code: >-
    Your chain behaves like an independence sampler for another target, and not like a random walk on the double well.
    Check where each proposal is centred, and take the density from the statement.

  # accept-reject
  logs-as-densities: >-
    Candidates are kept as if the log-densities were the densities themselves. Remember that f and g give you
    logarithms, and look at what you do with them.
  bound-left-out: >-
    Candidates are kept as if c were 1. Look at the part that the bound plays in your test.
  bound-not-logged: >-
    Candidates are kept as if the bound were exp(c). Check that every term of your test is on the same scale.
  candidates-unfiltered: >-
    Your values look like draws from the candidate, and few or none are discarded. Look at your test, and at what
    happens to a candidate that fails it.
  output-sorted: >-
    Your values come out in rising order, so they are not independent draws. Look for what rearranges them.
  one-uniform-reused: >-
    The candidates of one call behave as if a single uniform judged them all. Look at where it is drawn.
  uniform-makes-and-judges: >-
    Your sampler behaves as if one uniform both made a candidate and judged it. The test must be independent of the
    candidate.
  number-kept-fixed: >-
    Your sampler behaves as if it went on until the given number of values had been kept. Read again what the argument
    counts.
  only-rejections-counted: >-
    Your count of proposals behaves like a count of the discarded ones. Look at when it goes up.
  bound-at-zero: >-
    Your bound equals the ratio of the two densities at 0, which is not where it is largest. Plot the ratio.
  equal-shapes-unbounded: >-
    Your bound is infinite for equal shapes, even where the ratio is bounded. Look at the ratio near 0 in that case.
  best-rate-ignores-rate: >-
    Your answer is the best one for a target of rate 1, at each rate that we tried. Think about how it must change when
    the target is rescaled.
  one-exponential-scaled: >-
    Your draws have the right mean, but behave like a multiple of one exponential. Count the independent draws that go
    into each.

  # markov-chains
  cities-integer-division:
    text: >-
      Every fraction in your matrix is 0, as if it had been rounded to a whole number.
    java: >-
      Look at the types on both sides of each division.
    python: >-
      An array of integers, such as one with dtype=int, cuts off each fraction that is put into it, and so does //.
    r: >-
      Look for %/%, round or as.integer.
  matrix-transposed: >-
    Your law moves as if the matrix were transposed. Check which index of p is the state that the chain leaves.
  one-step-too-many: >-
    Your result is the law one step later than was asked. Try your code with no steps.
  right-eigenvector:
    text: >-
      Your law was uniform for each matrix that we tried. Solving P v = v, with P on the wrong side, has that effect,
      and so does a uniform first guess that is never changed.
    python: >-
      np.linalg.eig(p) gives the eigenvectors on the right of p.
    r: >-
      eigen(p) gives the eigenvectors on the right of p.
  power-method-periodic: >-
    Your law was right for the aperiodic chains that we tried and wrong for the periodic ones, as when it is sought from
    powers of P. Watch those powers for a chain that alternates between two sets of states.
  stationary-hard-coded: >-
    Your code returned the law of the four cities for each matrix that we tried. It must work from p.
  row-of-the-start: >-
    Your first step looks right, but later states are drawn as if the chain were still at its start. Look at which row
    each step uses.
  uniform-for-each-entry: >-
    Your steps behave as if a new uniform were drawn for each entry of the cumulative row. Count the uniforms that one
    step needs.
  reachable-from-zero: >-
    Your answer behaves as if it asked only whether every state can be reached from the first one. Think of a chain that
    can leave that state and never return.
  irreducible-needs-aperiodic: >-
    Your code calls periodic chains reducible, as if one power of P had to be positive throughout. Different pairs of
    states may need different numbers of steps.
  shortest-return-as-period: >-
    Your answer matches the shortest time in which the first state can be revisited. Think of a chain with cycles of two
    different lengths.
  stationary-for-reversible: >-
    Your answer behaves as if it asked whether pi is stationary, which is weaker than detailed balance. Think of a chain
    that circles one way.

  # metropolis-hastings
  rejections-not-recorded: >-
    Your chain holds only its start and the accepted proposals. Think about what the next state is after a rejection.
  rejection-leaves-zero: >-
    After each rejection your chain shows a 0, like an entry that was never written. Follow what a rejected step stores.
  target-cancels: >-
    Your chain behaves as if the target played no part in whether a move is accepted. Check at which points you evaluate
    f, and what your test does with the ratio.
  log-densities-divided: >-
    Your ratio behaves as if one log-density were divided by the other. Work out what a quotient of densities becomes on
    the log scale.
  outside-support-accepted: >-
    Your chain accepts proposals where the target is 0. Follow a log-density of minus infinity through your test.
  redraws-outside-support: >-
    Your chain behaves as if a proposal outside the support were drawn again, which changes the proposal near the
    boundary. Read what the statement says of such proposals.
  acceptance-test-reversed: >-
    Your chain behaves as if it accepted a proposal just when it should reject it. Look at the direction of your
    comparison.
  never-moves: >-
    Your chain seldom or never left its start in our trials. Many slips have that effect, so print the proposal, the
    ratio and the next state for a few steps.
  barkers-rule: >-
    Your chain accepts about as often as Barker's rule, r / (1 + r), would. That is less often than the rule of the
    statement, so look at how you turn the ratio into a probability.
  ratio-not-capped: >-
    Your result is the ratio itself, even where that is above 1. A probability was asked for.
  cached-density-stale: >-
    Your chain behaves as if every proposal were compared with the density at the start. Look at what must change when a
    move is accepted.
  start-counted-as-accepted: >-
    Your count of accepted proposals is one too high, as if the start were among them. The start is a state, but it is
    not a proposal.
  t-exponent-truncated:
    text: >-
      Your target behaves as if the exponent of Student's density were rounded down to an integer.
    java: >-
      Look at the types in that expression.
    python: >-
      Look for // or int in that expression.
    r: >-
      Look for %/%, floor or as.integer in that expression.
  t-four-degrees: >-
    Your target behaved like t with four degrees of freedom, at each number that we tried. Look for a constant where the
    argument belongs.
  candidates-not-shared: >-
    Your chain behaves as if it drew candidates of its own. The comparison needs both samplers to meet the ones that you
    are given.

  # discrete-metropolis
  rejected-mass-lost: >-
    Your diagonal is that of q, so the rows add up to less than 1. Think about where the chain is after a rejection.
  retries-until-accepted: >-
    Your chain behaves as if it went on proposing until a move was accepted. A rejection is a step too.
  one-state-short: >-
    Your chain is one state short. Count the states that a single step should give.
  always-up-from-zero: >-
    Your chain behaves as if it always proposed 1 from 0. Read again what is proposed at the boundary.
  factorial-off-by-one: >-
    Your weights behave as if they had (x - 1)! in place of x!. Check your factorial at small x, and how it relates to
    the Gamma function.
  poisson-integer-division: >-
    Your chain makes few or no moves that lower the weight. Follow a ratio below 1 from the division that gives it to
    the test that uses it.
  lazy-neighbour-proposal: >-
    Your chain behaves as if it proposed x - 1, x and x + 1 with equal chances. That keeps the target, but is not the
    proposal of the statement.
  window-without-last:
    text: >-
      Your counts leave out the last index of the window. Read again which ends belong to it.
    python: >-
      A slice or a range stops before its end.
  histogram-of-whole-range: >-
    Your counts run up to the largest value of the whole chain. Read again what decides their length.

  # gibbs
  conditional-not-normalised: >-
    Your conditional probabilities behave like joint probabilities, which do not add up to 1 along an axis. Look at what
    you divide by.
  marginals-for-conditionals: >-
    Each axis behaves as if it were drawn from its marginal law. Look at the part that the other coordinates play.
  updates-from-old-state: >-
    Your sweep behaves as if every update saw the state from before the sweep. Check which values the later axes are
    conditioned on.
  only-two-axes: >-
    Only your first two coordinates changed in our trials. A law may have more axes than that.
  one-array-for-all-rows:
    text: >-
      Every row of your chain after the first is the same, and need not be the start. Look at what you store after each
      sweep.
    java: >-
      An array that is stored without a copy, and then changed, changes in every row.
    python: >-
      path.append(state) stores the array itself, so if state is changed in place, every row ends as the last state.
      Append state.copy(). A list made as [row] * n is one row n times, too.
  start-overwritten:
    text: >-
      The first row of your chain behaves like its last state, and not like the start. Look at what happens to the start
      after you have stored it.
    java: >-
      After state = start, both names mean one array; start.clone() makes another.
    python: >-
      After state = start, both names mean one array, and path = [start] holds that array too. Use start.copy().
  sweep-in-reverse: >-
    Your sweep behaves as if it ran from the last axis to the first. That keeps the target but is another kernel, so
    check the order of your updates or factors.
  random-scan: >-
    Each of your sweeps behaves as if it updated one axis, chosen at random. That keeps the target, but is not the sweep
    of the statement.
  identity-kernel: >-
    Your kernel is the identity. It keeps every law, so read again what else is asked of it.

  # chain-summaries
  thinning-from-zero: >-
    Your values behave as if the strides were counted from the start of the series, and not from the end of the burn-in.
    Check which value should be the first one kept.
  thinned-length-rounded-down: >-
    Your last value is missing unless the stride divides what is left after the burn-in. Check your length on the
    statement's example.
  running-sum-over-n: >-
    Your entries are the partial sums over the length of the whole series. Check what the first entry should be.
  series-not-centred: >-
    Your result behaves as if the mean of the series were 0. Adding a constant to all the values should change nothing.
  circular-autocovariance: >-
    Your sums behave as if the end of the series wrapped round to its start, as with an FFT that has too little padding.
    Count the products that belong to each lag.
  kernel-without-bandwidth: >-
    Your estimate is off by a factor of the bandwidth. Check that it integrates to 1.
  bandwidth-as-variance:
    text: >-
      Your kernel behaves as if the bandwidth were its variance. Read again what the bandwidth is.
    python: *python-sd
    r: *r-sd
  bandwidth-squared:
    text: >-
      Your kernel behaves as if its standard deviation were the square of the bandwidth. Read again what the bandwidth
      is.
    python: *python-sd
    r: *r-sd

  # variance-estimators
  sum-from-one: >-
    Your sum behaves as if it started at k = 1 and left out G(0). Try your estimator on independent values, where it
    should be near their variance.
  non-positive-pair-included: >-
    Your sum behaves as if it included the pair that ends it. Look at the order of testing and adding.
  divisor-n-minus-one: >-
    Your autocovariances behave as if they were divided by n - 1. Compare the divisor with the statement's.
  truncation-on-single-lags: >-
    Your sum behaves as if it stopped at the first single autocovariance that is not positive. Read again what must be
    positive.
  minimum-of-neighbours: >-
    Each of your pair sums behaves as if it were held down only by its neighbour, so that the sequence can still rise.
    Try one that rises twice in a row.
  estimate-clamped: >-
    Your estimate is 0 where it should be negative. Read again which step deals with a negative estimate.
  batch-divisor:
    text: >-
      Your batch means behave as if their squared deviations were divided by the number of batches. Compare the divisor
      with the statement's.
    python: >-
      np.var divides by the number of values, unless it is given ddof=1.
  batch-count-as-length: >-
    Your batches behave as if their number and their length were swapped. Check which of the two the exponent decides.
  one-sided-quantile: >-
    Your half-width matches that of a one-sided interval. Work out how much probability each tail should get.
  variance-as-standard-error: >-
    Your half-width behaves as if the quantile were multiplied by the variance of the mean, and not by its standard
    deviation. Look for a missing square root.
  level-ignored: >-
    Your half-width matched that of a 95% interval at each level that we tried. Look at where your quantile comes from.
  iid-variance: >-
    Your intervals behave as if the values were independent. Look at which variance reaches the interval.
  burn-in-kept: >-
    Your estimate behaves as if there were no burn-in. Follow the first values that you take.
  centred-in-place:
    text: >-
      With the initial sequence estimators, your interval is centred on 0, as if the mean had been taken off the sample
      itself. Look at what your estimator does to the values that it is given.
    java: >-
      A method that changes its argument's entries changes the caller's array.
    python: >-
      values -= values.mean() changes the caller's array; values = values - values.mean() makes a new one.
  tolerance-ignored: >-
    Your run went on to the largest sample size in each of our trials, even with a tolerance far above the half-width.
    Look at what a short interval leads to.
  overshoots-max-samples: >-
    Your last check comes after the largest sample size, at the next whole stride. Read again where the checks end.
  centred-on-true-mean: >-
    Your interval is centred on the true moment in each run. An interval must be made from the chain's own values.

  # asymptotic-variance
  inner-product-unweighted: >-
    Your inner product behaves like the plain dot product. Look at the part that pi plays in it.
  lag-moment-centred: >-
    Your result is the covariance at that lag. Read again whether f is centred here.
  function-not-centred: >-
    Your variance behaves as if f had the mean 0 already. Adding a constant to f should change nothing.
  centred-by-plain-average: >-
    Your f behaves as if it were centred on the plain average of its entries. Think about which law its mean is taken
    under.
  lag-weights-missing:
    text: >-
      Your sum gives every lag its full weight. Look at the weights of your terms.
    java: >-
      In integers, k / n is 0.
  covariances-counted-once: >-
    Your sum counts each covariance once. Count the pairs of times that lie a given lag apart.
  eigenvalue-modulus: >-
    Your result is the second largest modulus of an eigenvalue. Read again what becomes of the negative ones.
  quotient-over-norm: >-
    Your quotient behaves as if it were divided by the norm of g, and not by its square. Rescaling g should change
    nothing.
  diagonal-compared: >-
    In our trials a matrix dominated only itself. Check which entries you compare, and think about what moving more
    often does to the diagonal.
  upper-triangle-only: >-
    Your answer behaves as if only the entries above the diagonal were compared. The two matrices need not be symmetric.
