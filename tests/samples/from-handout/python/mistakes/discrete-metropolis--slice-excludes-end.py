# Slices chain[from_:to], which leaves out the last value of the window.
def window_counts(chain, from_, to):
    return np.bincount(chain[from_:to])
