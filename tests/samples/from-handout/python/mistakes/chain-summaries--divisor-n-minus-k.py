# Takes np.mean of the products, which divides by n - k instead of n.
def autocovariance(values, max_lag):
    n = len(values)
    centred = np.asarray(values) - np.mean(values)
    c = np.zeros(max_lag + 1)
    for k in range(max_lag + 1):
        c[k] = np.mean(centred[:n - k] * centred[k:])
    return c
