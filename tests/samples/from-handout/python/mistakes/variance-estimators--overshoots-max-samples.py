# Always takes a whole stride, so the last check can lie beyond max_samples.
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
        if interval.half_width < rule.tolerance or n >= rule.max_samples:
            return interval
        n += rule.check_every
