# Leaves np.var at its default ddof=0, which divides by B instead of B - 1.
def batch_means(values, exponent):
    n = len(values)
    batches = math.floor(n ** exponent + 1e-9)
    length = n // batches
    means = np.reshape(values[:batches * length], (batches, length)).mean(axis=1)
    return length * np.var(means)
