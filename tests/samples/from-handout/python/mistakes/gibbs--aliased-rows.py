# Appends the same list after each sweep without a copy, so all later rows show the last state.
def gibbs_chain(pi, start, sweeps, rng):
    state = list(start)
    rows = [state.copy()]
    for _ in range(sweeps):
        for axis in range(pi.ndim):
            state[axis] = draw_index(gibbs_conditional(pi, axis, state), rng)
        rows.append(state)
    return np.array(rows)
