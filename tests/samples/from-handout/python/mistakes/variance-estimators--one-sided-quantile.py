# Takes the normal quantile at the level instead of at (1 + level) / 2.
def confidence_interval(values, variance, level):
    n = len(values)
    z = NormalDist().inv_cdf(level)
    return Estimate(np.mean(values), z * math.sqrt(max(variance, 0) / n), n)
