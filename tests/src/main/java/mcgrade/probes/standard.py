"""The densities, candidates and proposals that the checks use."""

import math
from typing import Any, Callable, Protocol, Sequence

import numpy as np

# The grader's own name for a method, and the name here. Any other method is a plain call.
_JAVA_METHODS = {"logDensity": "logpdf"}
_IMPOSSIBLE = -math.inf
_LOG_ROOT_TWO_PI = math.log(2 * math.pi) / 2


class _Tally(Protocol):
    count: int


def _log(x: float) -> float:
    return math.log(x) if x > 0 else _IMPOSSIBLE


def _each(formula: Callable[..., float], *points: Any) -> Any:
    """A formula for numbers, applied to arrays of them."""
    arrays = np.broadcast_arrays(*(np.asarray(each, dtype=float) for each in points))
    values = list(map(formula, *(array.ravel().tolist() for array in arrays)))
    return np.array(values, dtype=float).reshape(arrays[0].shape)[()]


def _generator(given: Any) -> Any:
    if given is None:
        return np.random
    return np.random.default_rng(given) if isinstance(given, (int, np.integer)) else given


class Density:
    """A density up to a constant factor. f.logpdf(x), or f(x), is its logarithm at a number or at each of an array."""

    def _at(self, x: float) -> float:
        raise NotImplementedError

    def _at_many(self, x: Any) -> Any:
        """Laws that the checks use often do without this loop, since students draw ahead in large blocks."""
        return _each(self._at, x)

    def logpdf(self, x: Any) -> Any:
        return self._at(float(x)) if isinstance(x, (float, int)) else self._at_many(np.asarray(x, dtype=float))[()]

    __call__ = logpdf

    def pdf(self, x: Any) -> Any:
        return np.exp(self.logpdf(x))


class Candidate(Density):
    """A density that can be sampled: g.rvs(random_state=rng) is one draw, and g.rvs(n, rng) an array of n."""

    def _draw(self, rng: Any) -> float:
        raise NotImplementedError

    def _draw_many(self, rng: Any, n: int) -> Any:
        return np.array([self._draw(rng) for _ in range(n)], dtype=float)

    def rvs(self, size: Any = None, random_state: Any = None) -> Any:
        rng = _generator(random_state)
        if size is None:
            return self._draw(rng)
        return self._draw_many(rng, np.empty(size).size).reshape(size)


class Proposal:
    """q.propose(x, rng) draws a move from x. q.logpdf(x, y) is the log-density of one from x to y, up to a constant."""

    def _at(self, x: float, y: float) -> float:
        raise NotImplementedError

    def _draw(self, x: float, rng: Any) -> float:
        raise NotImplementedError

    def propose(self, x: Any, rng: Any = None) -> Any:
        source = _generator(rng)
        if isinstance(x, (float, int)):
            return self._draw(float(x), source)
        return _each(lambda at: self._draw(at, source), x)

    def logpdf(self, x: Any, y: Any) -> Any:
        if isinstance(x, (float, int)) and isinstance(y, (float, int)):
            return self._at(float(x), float(y))
        return _each(self._at, x, y)


class Normal(Candidate):
    def __init__(self, mean: float, sd: float) -> None:
        self._mean, self._sd, self._log_scale = mean, sd, math.log(sd) + _LOG_ROOT_TWO_PI

    def _at(self, x: float) -> float:
        z = (x - self._mean) / self._sd
        return -z * z / 2 - self._log_scale

    def _draw(self, rng: Any) -> float:
        return self._mean + self._sd * float(rng.standard_normal())

    def _at_many(self, x: Any) -> Any:
        return self._at(x)

    def _draw_many(self, rng: Any, n: int) -> Any:
        return self._mean + self._sd * rng.standard_normal(n)


class Cauchy(Candidate):
    """The standard Cauchy law."""

    def _at(self, x: float) -> float:
        return -math.log(math.pi * (1 + x * x))

    def _draw(self, rng: Any) -> float:
        return math.tan(math.pi * (rng.random() - 0.5))

    def _at_many(self, x: Any) -> Any:
        return -np.log(math.pi * (1 + x * x))

    def _draw_many(self, rng: Any, n: int) -> Any:
        return np.tan(math.pi * (rng.random(n) - 0.5))


class StudentT2(Candidate):
    """Student's t with two degrees of freedom, not normalised."""

    def _at(self, x: float) -> float:
        return -1.5 * math.log(2 + x * x)

    def _draw(self, rng: Any) -> float:
        return float(rng.standard_t(2))


class Flat(Candidate):
    """The uniform law, with a density of 1 between its bounds, both included."""

    def __init__(self, least: float, most: float) -> None:
        self._least, self._most = least, most

    def _at(self, x: float) -> float:
        return 0.0 if self._least <= x <= self._most else _IMPOSSIBLE

    def _draw(self, rng: Any) -> float:
        return self._least + (self._most - self._least) * float(rng.random())


class UnnormalisedGamma(Candidate):
    """The Gamma law, with the density x^(shape - 1) exp(-rate x)."""

    def __init__(self, shape: float, rate: float) -> None:
        self._shape, self._rate = shape, rate

    def _at(self, x: float) -> float:
        return (self._shape - 1) * math.log(x) - self._rate * x if x > 0 else _IMPOSSIBLE

    def _draw(self, rng: Any) -> float:
        return float(rng.standard_gamma(self._shape)) / self._rate

    def _at_many(self, x: Any) -> Any:
        return np.where(x > 0, (self._shape - 1) * np.log(np.where(x > 0, x, 1)) - self._rate * x, _IMPOSSIBLE)

    def _draw_many(self, rng: Any, n: int) -> Any:
        return rng.standard_gamma(self._shape, n) / self._rate


class OnPoints(Candidate):
    """A law on a few points. Its density is weights[i] at points[i], and 0 elsewhere."""

    def __init__(self, points: Sequence[float], weights: Sequence[float]) -> None:
        self._atoms = [(float(point), float(weight)) for point, weight in zip(points, weights)]
        self._logs = {point: _log(weight) for point, weight in reversed(self._atoms)}
        self._total = math.fsum(weights)

    def _at(self, x: float) -> float:
        return self._logs.get(x, _IMPOSSIBLE)

    def _draw(self, rng: Any) -> float:
        rest = rng.random() * self._total
        for point, weight in self._atoms:
            if rest < weight:
                break
            rest -= weight
        return point

    def _at_many(self, x: Any) -> Any:
        logs = np.full(x.shape, _IMPOSSIBLE)
        for point, log in self._logs.items():
            logs[x == point] = log
        return logs

    def _draw_many(self, rng: Any, n: int) -> Any:
        points, weights = np.array(self._atoms).T
        return rng.choice(points, n, p=weights / self._total)


class LoadedCoin(OnPoints):
    """The value 1 with this probability, and otherwise 0."""

    def __init__(self, probability: float) -> None:
        super().__init__([1, 0], [probability, 1 - probability])


class Scaled(Candidate):
    """The same law, with its density multiplied by exp(log_factor)."""

    def __init__(self, law: Candidate, log_factor: float) -> None:
        self._law, self._log_factor = law, log_factor

    def _at(self, x: float) -> float:
        return self._law._at(x) + self._log_factor

    def _draw(self, rng: Any) -> float:
        return self._law._draw(rng)

    def _at_many(self, x: Any) -> Any:
        return self._law._at_many(x) + self._log_factor

    def _draw_many(self, rng: Any, n: int) -> Any:
        return self._law._draw_many(rng, n)


class Counted(Scaled):
    """The same law, counting its draws."""

    def __init__(self, law: Candidate, draws: _Tally) -> None:
        super().__init__(law, 0.0)
        self._draws = draws

    def _draw(self, rng: Any) -> float:
        self._draws.count += 1
        return self._law._draw(rng)

    def _draw_many(self, rng: Any, n: int) -> Any:
        self._draws.count += n
        return self._law._draw_many(rng, n)


class OneTwoThree(Candidate):
    """A candidate of constant density whose draws are 1, 2, 3, ..., so that a kept value tells when it was drawn."""

    def __init__(self, draws: _Tally) -> None:
        self._draws = draws

    def _at(self, x: float) -> float:
        return 0.0

    def _draw(self, rng: Any) -> float:
        self._draws.count += 1
        return float(self._draws.count)


class OnlyMultiples(Density):
    """A density that is 1 at the multiples of a number, and 0 elsewhere."""

    def __init__(self, of: int) -> None:
        self._of = of

    def _at(self, x: float) -> float:
        return 0.0 if x % self._of == 0 else _IMPOSSIBLE


class Stripes(Density):
    """A density that is heights[floor(x) mod len(heights)]."""

    def __init__(self, heights: Sequence[float]) -> None:
        self._logs = [_log(height) for height in heights]

    def _at(self, x: float) -> float:
        # Java's cast to a long stops at these bounds.
        return self._logs[math.floor(max(-2**63, min(2**63 - 1, x))) % len(self._logs)]


class NormalStep(Proposal):
    """Adds a normal increment of mean drift."""

    def __init__(self, drift: float, sigma: float) -> None:
        self._drift, self._sigma = drift, sigma

    def _at(self, x: float, y: float) -> float:
        z = (y - x - self._drift) / self._sigma
        return -z * z / 2

    def _draw(self, x: float, rng: Any) -> float:
        return x + self._drift + self._sigma * float(rng.standard_normal())


class LogNormalStep(Proposal):
    """Multiplies a positive state by exp(sigma Z), with Z standard normal."""

    def __init__(self, sigma: float) -> None:
        self._sigma = sigma

    def _at(self, x: float, y: float) -> float:
        if x <= 0 or y <= 0:
            return _IMPOSSIBLE
        z = _log(y / x) / self._sigma
        return -z * z / 2 - math.log(y)

    def _draw(self, x: float, rng: Any) -> float:
        return x * math.exp(self._sigma * rng.standard_normal())


class UniformStep(Proposal):
    """Adds an increment that is uniform between two bounds, so some moves have no way back."""

    def __init__(self, least: float, most: float) -> None:
        self._least, self._most = least, most

    def _at(self, x: float, y: float) -> float:
        # The slack keeps rounding from making a proposed move look impossible.
        return 0.0 if self._least - 1e-12 <= y - x <= self._most + 1e-12 else _IMPOSSIBLE

    def _draw(self, x: float, rng: Any) -> float:
        return x + self._least + (self._most - self._least) * float(rng.random())


class MatrixStep(Proposal):
    """Proposes points[j] from points[i] with probability q[i, j]. Any other state has the first row."""

    def __init__(self, points: Sequence[float], q: Sequence[Sequence[float]]) -> None:
        self._rows = {float(point): OnPoints(points, row) for point, row in zip(points, q)}
        self._first = OnPoints(points, q[0])

    def _at(self, x: float, y: float) -> float:
        return self._rows.get(x, self._first)._at(y)

    def _draw(self, x: float, rng: Any) -> float:
        return self._rows.get(x, self._first)._draw(rng)


class ValueStream:
    """A function that hands out the values in order, and then again from the first, counting how many are taken."""

    def __init__(self, values: Sequence[float], taken: _Tally) -> None:
        self._values, self._taken = [float(value) for value in values], taken

    def __call__(self) -> float:
        self._taken.count += 1
        return self._values[(self._taken.count - 1) % len(self._values)]
