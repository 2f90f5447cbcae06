# Conditions every axis on the old state, not on the coordinates already updated.
def sweep_matrix(pi):
    states = list(np.ndindex(pi.shape))
    p = np.ones((len(states), len(states)))
    for i, x in enumerate(states):
        for j, y in enumerate(states):
            for k in range(pi.ndim):
                p[i, j] *= gibbs_conditional(pi, k, x)[y[k]]
    return p
