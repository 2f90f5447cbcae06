# A model-written right solution in plain NumPy loops, made from the handout alone.

import math
from collections import namedtuple
from statistics import NormalDist

import numpy as np

Draws = namedtuple("Draws", "values proposals")
Chain = namedtuple("Chain", "states accepted")
Comparison = namedtuple("Comparison", "accept_reject metropolis_hastings")
Estimate = namedtuple("Estimate", "mean half_width samples")


def accepts(log_ratio, rng):
    """True with probability min(1, exp(log_ratio))."""
    return rng.random() < math.exp(min(0.0, log_ratio))


def draw_index(probabilities, rng):
    """One index, drawn with the given probabilities."""
    u = rng.random()
    last = 0
    for i, probability in enumerate(probabilities):
        if probability > 0:
            last = i
            u -= probability
            if u < 0:
                break
    return last


def gamma_logpdf(x, shape, rate):
    if x <= 0:
        return -math.inf
    return shape * math.log(rate) + (shape - 1) * math.log(x) - rate * x - math.lgamma(shape)


def double_well_logpdf(y):
    return -(y ** 4 / 4 - y ** 2 / 2 + 1 / 4)


# Exercise accept-reject


def keeps(f, g, c, y, rng):
    """True with probability f(y) / (c g(y))."""
    log_f = f.logpdf(y)
    return log_f > -math.inf and accepts(log_f - math.log(c) - g.logpdf(y), rng)


def ar_with_proposals(f, g, c, proposals, rng):
    """Accept-reject with a fixed number of candidates."""
    values = []
    for _ in range(proposals):
        y = g.rvs(random_state=rng)
        if keeps(f, g, c, y, rng):
            values.append(y)
    return Draws(np.array(values), proposals)


def ar_until_accepted(f, g, c, count, rng):
    """Accept-reject until count candidates have been kept."""
    values = []
    proposals = 0
    while len(values) < count:
        y = g.rvs(random_state=rng)
        proposals += 1
        if keeps(f, g, c, y, rng):
            values.append(y)
    return Draws(np.array(values), proposals)


def normal_cauchy_bound():
    """The ratio peaks at x = 1 and x = -1."""
    return math.sqrt(2 * math.pi / math.e)


def gamma_bound(shape, rate, candidate_shape, candidate_rate):
    """The supremum of the ratio of two Gamma densities."""
    if candidate_shape > shape or candidate_rate > rate:
        return np.inf
    if candidate_shape == shape:
        return (rate / candidate_rate) ** shape
    if candidate_rate == rate:
        return np.inf
    peak = (shape - candidate_shape) / (rate - candidate_rate)
    return math.exp(gamma_logpdf(peak, shape, rate) - gamma_logpdf(peak, candidate_shape, candidate_rate))


def best_candidate_rate(shape, rate):
    """The best candidate has the mean of the target."""
    return math.floor(shape) * rate / shape


def draw_erlang(shape, rate, rng):
    total = 0.0
    for _ in range(shape):
        total += rng.exponential(1 / rate)
    return total


def ar_normal(proposals, rng):
    c = normal_cauchy_bound()
    values = []
    for _ in range(proposals):
        y = math.tan(math.pi * (rng.random() - 0.5))
        f = math.exp(-y * y / 2) / math.sqrt(2 * math.pi)
        g = 1 / (math.pi * (1 + y * y))
        if rng.random() < f / (c * g):
            values.append(y)
    return Draws(np.array(values), proposals)


def ar_gamma(shape, rate, candidate_shape, candidate_rate, proposals, rng):
    log_c = math.log(gamma_bound(shape, rate, candidate_shape, candidate_rate))
    values = []
    for _ in range(proposals):
        y = draw_erlang(candidate_shape, candidate_rate, rng)
        if accepts(gamma_logpdf(y, shape, rate) - log_c - gamma_logpdf(y, candidate_shape, candidate_rate), rng):
            values.append(y)
    return Draws(np.array(values), proposals)


# Exercise markov-chains


def four_cities():
    return np.array([
        [0, 1, 0, 0],
        [1 / 9, 4 / 9, 4 / 9, 0],
        [0, 4 / 9, 4 / 9, 1 / 9],
        [0, 0, 1, 0],
    ])


def distribution_after(start, p, steps):
    law = np.array(start, dtype=float)
    for _ in range(steps):
        law = law @ p
    return law


def stationary_law(p):
    """Solves pi (P - I) = 0, with one equation replaced by sum(pi) = 1."""
    n = len(p)
    a = p.T - np.eye(n)
    a[-1, :] = 1
    b = np.zeros(n)
    b[-1] = 1
    return np.linalg.solve(a, b)


def simulate_chain(p, start, steps, rng):
    states = [start]
    for _ in range(steps):
        states.append(draw_index(p[states[-1]], rng))
    return np.array(states)


def distances_from(p, source):
    """The fewest moves from source to each state that it can reach."""
    distance = {source: 0}
    queue = [source]
    while queue:
        x = queue.pop(0)
        for y in range(len(p)):
            if p[x, y] > 0 and y not in distance:
                distance[y] = distance[x] + 1
                queue.append(y)
    return distance


def is_irreducible(p):
    return all(len(distances_from(p, x)) == len(p) for x in range(len(p)))


def chain_period(p):
    distance = distances_from(p, 0)
    period = 0
    for x in range(len(p)):
        for y in range(len(p)):
            if p[x, y] > 0:
                period = math.gcd(period, distance[x] + 1 - distance[y])
    return period


def is_reversible(p, pi):
    for x in range(len(p)):
        for y in range(x):
            if abs(pi[x] * p[x, y] - pi[y] * p[y, x]) > 1e-9:
                return False
    return True


# Exercise metropolis-hastings


def acceptance_probability(f, q, from_, to):
    log_to = f.logpdf(to)
    if log_to == -math.inf:
        return 0.0
    log_ratio = log_to - f.logpdf(from_) + q.logpdf(to, from_) - q.logpdf(from_, to)
    return math.exp(min(0.0, log_ratio))


def mh_chain(f, q, start, steps, rng):
    x = start
    states = [x]
    accepted = 0
    for _ in range(steps):
        y = q.propose(x, rng)
        if rng.random() < acceptance_probability(f, q, x, y):
            x = y
            accepted += 1
        states.append(x)
    return Chain(np.array(states), accepted)


def mh_independence(f, g, start, steps, rng):
    """f is only called, so it may be a plain function for the log-density."""
    x = start
    states = [x]
    accepted = 0
    for _ in range(steps):
        y = g.rvs(random_state=rng)
        log_f = f(y)
        if log_f > -math.inf and accepts(log_f - f(x) + g.logpdf(x) - g.logpdf(y), rng):
            x = y
            accepted += 1
        states.append(x)
    return Chain(np.array(states), accepted)


def mh_random_walk(f, sigma, start, steps, rng):
    """f is only called, so it may be a plain function for the log-density."""
    x = start
    states = [x]
    accepted = 0
    for _ in range(steps):
        y = x + sigma * rng.normal()
        if accepts(f(y) - f(x), rng):
            x = y
            accepted += 1
        states.append(x)
    return Chain(np.array(states), accepted)


def mh_student_t(degrees_of_freedom, g, start, steps, rng):
    def log_t(x):
        return -(degrees_of_freedom + 1) / 2 * math.log1p(x * x / degrees_of_freedom)

    return mh_independence(log_t, g, start, steps, rng)


def mh_double_well(sigma, start, steps, rng):
    return mh_random_walk(double_well_logpdf, sigma, start, steps, rng)


def compare_on_gamma(shape, candidates, start, rng):
    """Accept-reject and the independence sampler on the same candidates."""
    a = math.floor(shape)

    def log_weight(y):
        # log(f / (c g)); the ratio f / g peaks at y = shape.
        return (shape - a) * (math.log(y / shape) - y / shape + 1)

    kept = []
    x = start
    states = [x]
    accepted = 0
    for y in candidates:
        if accepts(log_weight(y), rng):
            kept.append(y)
        if accepts(log_weight(y) - log_weight(x), rng):
            x = y
            accepted += 1
        states.append(x)
    return Comparison(Draws(np.array(kept), len(candidates)), Chain(np.array(states), accepted))


# Exercise discrete-metropolis


def metropolis_matrix(weights, q):
    n = len(weights)
    p = np.zeros((n, n))
    for x in range(n):
        for y in range(n):
            if y != x and q[x, y] > 0:
                p[x, y] = q[x, y] * min(1.0, weights[y] * q[y, x] / (weights[x] * q[x, y]))
        p[x, x] = 1 - p[x].sum()
    return p


def metropolis_chain(weights, q, start, steps, rng):
    x = start
    states = [x]
    for _ in range(steps):
        y = draw_index(q[x], rng)
        if rng.random() < weights[y] * q[y, x] / (weights[x] * q[x, y]):
            x = y
        states.append(x)
    return np.array(states)


def poisson_chain(mean, start, steps, rng):
    x = start
    states = [x]
    for _ in range(steps):
        if rng.random() < 0.5:
            if rng.random() < mean / (x + 1):
                x += 1
        elif x > 0 and rng.random() < x / mean:
            x -= 1
        states.append(x)
    return np.array(states)


def window_counts(chain, from_, to):
    return np.bincount(chain[from_:to + 1])


# Exercise gibbs


def gibbs_conditional(pi, axis, state):
    index = list(state)
    index[axis] = slice(None)
    weights = pi[tuple(index)]
    return weights / weights.sum()


def sweep_matrix(pi):
    states = list(np.ndindex(pi.shape))
    p = np.ones((len(states), len(states)))
    for i, x in enumerate(states):
        for j, y in enumerate(states):
            for k in range(pi.ndim):
                p[i, j] *= gibbs_conditional(pi, k, y[:k] + x[k:])[y[k]]
    return p


def gibbs_chain(pi, start, sweeps, rng):
    state = list(start)
    rows = [state.copy()]
    for _ in range(sweeps):
        for axis in range(pi.ndim):
            state[axis] = draw_index(gibbs_conditional(pi, axis, state), rng)
        rows.append(state.copy())
    return np.array(rows)


def invariant_kernel(pi):
    return sweep_matrix(pi)


# Exercise chain-summaries


def burn_in_and_thin(values, burn_in, every):
    return values[burn_in::every]


def running_mean(values):
    return np.cumsum(values) / np.arange(1, len(values) + 1)


def autocovariance(values, max_lag):
    n = len(values)
    centred = np.asarray(values) - np.mean(values)
    c = np.zeros(max_lag + 1)
    for k in range(max_lag + 1):
        c[k] = centred[:n - k] @ centred[k:] / n
    return c


def autocorrelation(values, max_lag):
    c = autocovariance(values, max_lag)
    return c / c[0]


def kernel_density(values, bandwidth, x):
    total = 0.0
    for v in values:
        total += math.exp(-((x - v) / bandwidth) ** 2 / 2)
    return total / (len(values) * bandwidth * math.sqrt(2 * math.pi))


# Exercise variance-estimators


def positive_pairs(values):
    """c(0), and the list G(0), ..., G(K)."""
    n = len(values)
    centred = np.asarray(values) - np.mean(values)

    def c(k):
        return centred[:n - k] @ centred[k:] / n

    pairs = []
    for k in range(n // 2):
        pair = c(2 * k) + c(2 * k + 1)
        if pair <= 0:
            break
        pairs.append(pair)
    return c(0), pairs


def initial_positive(values):
    c0, pairs = positive_pairs(values)
    return -c0 + 2 * sum(pairs)


def initial_monotone(values):
    c0, pairs = positive_pairs(values)
    for k in range(1, len(pairs)):
        pairs[k] = min(pairs[k], pairs[k - 1])
    return -c0 + 2 * sum(pairs)


def batch_means(values, exponent):
    n = len(values)
    batches = math.floor(n ** exponent + 1e-9)
    length = n // batches
    means = np.reshape(values[:batches * length], (batches, length)).mean(axis=1)
    return length * np.var(means, ddof=1)


def confidence_interval(values, variance, level):
    n = len(values)
    z = NormalDist().inv_cdf((1 + level) / 2)
    return Estimate(np.mean(values), z * math.sqrt(max(variance, 0) / n), n)


def estimate_variance(series, estimator):
    if estimator == "initial_positive":
        return initial_positive(series)
    if estimator == "initial_monotone":
        return initial_monotone(series)
    return batch_means(series, 0.5)


def run_until(values, rule):
    """Takes values until the confidence interval is short enough."""
    for _ in range(rule.burn_in):
        values()
    taken = []
    n = rule.min_samples
    while True:
        while len(taken) < n:
            taken.append(values())
        series = np.array(taken)
        interval = confidence_interval(series, estimate_variance(series, rule.estimator), rule.level)
        if interval.half_width < rule.tolerance or n == rule.max_samples:
            return interval
        n = min(n + rule.check_every, rule.max_samples)


def double_well_moment(power, sigma, rule, rng):
    x = 0.0

    def next_value():
        nonlocal x
        y = x + sigma * rng.normal()
        if accepts(double_well_logpdf(y) - double_well_logpdf(x), rng):
            x = y
        return x ** power

    return run_until(next_value, rule)


# Exercise asymptotic-variance


def inner_product(pi, f, g):
    return float(np.sum(pi * f * g))


def lag_moment(p, pi, f, lag):
    moved = f
    for _ in range(lag):
        moved = p @ moved
    return inner_product(pi, moved, f)


def variance_of_mean(p, pi, f, n):
    h = f - pi @ f
    total = inner_product(pi, h, h)
    moved = h
    for k in range(1, n):
        moved = p @ moved
        total += 2 * (1 - k / n) * inner_product(pi, moved, h)
    return total / n


def asymptotic_variance(p, pi, f):
    """Adding pi to each row of I - P makes it regular, and picks the u of mean zero."""
    n = len(pi)
    h = f - pi @ f
    u = np.linalg.solve(np.eye(n) - p + np.outer(np.ones(n), pi), h)
    return 2 * inner_product(pi, u, h) - inner_product(pi, h, h)


def second_eigenvalue(p, pi):
    """A reversible p is similar to a symmetric matrix."""
    root = np.sqrt(pi)
    return np.linalg.eigvalsh(root[:, None] * p / root[None, :])[-2]


def dominates(p1, p2):
    for x in range(len(p1)):
        for y in range(len(p1)):
            if x != y and p1[x, y] < p2[x, y] - 1e-12:
                return False
    return True
