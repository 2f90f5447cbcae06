# What the Java types leave unsaid for Python and R; see docs/author/settings.md.

# Records of sizes and values that are handed over as one array of several axes.
grids: [JointPmf]

# What a handout says of a type, in place of its Javadoc.
types:
  python:
    Density: A density up to a constant factor. `f.logpdf(x)` is its natural logarithm, at a number or at each of an array, and `-np.inf` outside its support. Calling `f(x)` in code gives that logarithm too, whereas f(x) in a formula is the density.
    Candidate: A Density that can be sampled. `g.rvs(random_state=rng)` is one draw, and `g.rvs(size=n, random_state=rng)` an array of n independent ones.
    Proposal: '`q.propose(x, rng)` draws a move from x. `q.logpdf(x, y)` is the log-density of a move from x to y, up to a constant that depends on neither, and `-np.inf` if that move is never proposed.'
    DoubleSupplier: A function of no arguments. Each call gives the next value.
    JointPmf: An array with one axis for each coordinate. `pi[tuple(state)]` is a positive weight, proportional to the state's probability; the weights need not add up to 1.
  r:
    Density: A density up to a constant factor. `f$log_density(x)` is its natural logarithm, at a number or at each of a vector, and `-Inf` outside its support.
    Candidate: A Density that can be sampled. `g$sample()` is one draw, and `g$sample(n)` a vector of n independent ones.
    Proposal: '`q$propose(x)` draws a move from x. `q$log_density(x, y)` is the log-density of a move from x to y, up to a constant that depends on neither, and `-Inf` if that move is never proposed.'
    DoubleSupplier: A function of no arguments. Each call gives the next value.
    JointPmf: An array with one axis for each coordinate. `pi[rbind(state)]` is a positive weight, proportional to the state's probability; the weights need not add up to 1.

# Regular expressions, and what a handout says in their place. They meet each paragraph as Markdown, with names in snake case.
wording:
  python:
    '\.log_density\(': '.logpdf('
    'pi\.sizes\(\)': 'pi.shape'
    'Matrices are indexed like them:[^`]*`[^`]*`[^`]*`[^`]*`\.': 'The rows and columns of a matrix are the states in the order of `pi.ravel()`, the last axis fastest.'
    'The JDK has no normal quantile.*': 'A table or a short formula is not accurate enough. Use `scipy.stats.norm.ppf` or `statistics.NormalDist().inv_cdf`.'
    '\b([Aa]|[Tt]he) method(?=''s| says| states| has|,)': '$1 function'
    'in a field': 'in a global variable'
    'overflows a double': 'overflows a float'
    '(?<=[(\[]|, )from(?=[),\]])': 'from_'
    'from the argument `rng`\.': 'from the argument `rng`, or from `np.random` or `random`, which the grader seeds.'
    '200,000': '20,000'
    'more than 100,000 candidates in a row(?<between>.*?)400,000': '20,000 candidates in a row${between}40,000'
  r:
    'Matrices are indexed like them:[^`]*`[^`]*`[^`]*`[^`]*`\.': 'The rows and columns of a matrix are the states in the order of `c(pi)`, the first axis fastest; `arrayInd(i, dim(pi))` is the state of row i.'
    'pi\$sizes\(\)': 'dim(pi)'
    'The JDK has no normal quantile.*': 'A table or a short formula is not accurate enough. Use `qnorm`.'
    '\b([Aa]|[Tt]he) method(?=''s| says| states| has|,)': '$1 function'
    'Take all randomness from the argument `rng`\.': 'Take all randomness from R''s generator, which the grader seeds.'
    ' You may keep a spare draw in a field, or seed a generator of your own from `rng`\.': ' You may keep a spare draw in a global variable.'
    'A freshly seeded generator in place of `rng`': 'Seeding from the clock'
    'A generator with a constant seed repeats its output': '`set.seed` with a constant repeats the output'
    '200,000': '20,000'
    'more than 100,000 candidates in a row(?<between>.*?)400,000': '20,000 candidates in a row${between}40,000'
    'is an array\b(?! with one axis)': 'is a vector'
    '\. You may modify or return the arrays that you are given\.': '.'
    # From here on, what is counted from 0 is counted from 1.
    'States and axes count from 0\.': 'States, axes and positions in a chain count from 1. Poisson values, lags, burn-ins and counts are not shifted.'
    'the states 0, \.\.\., n - 1': 'the states 1, ..., n'
    'the axes 0, 1, \.\.\., d - 1': 'the axes 1, 2, ..., d'
    '\b([xy])\[0\], \.\.\.': '$1[1], ...'
    'x\[([dn])-1\]': 'x[$1]'
    'i = 0, \.\.\., n - 1 - k': 'i = 1, ..., n - k'
    'x\[burn_in(?=[\] ])': 'x[burn_in + 1'
    'x\[3\], x\[6\] and x\[9\]': 'x[4], x[7] and x[10]'
    'from 1 to 3 gives': 'from 2 to 4 gives'
    'and below `length\(chain\)`': 'and at most `length(chain)`'
    'in step i \+ 1': 'in step i'

# The same for the titles of items, and for hints, messages, findings and figures. Text in double quotes is spared.
messages:
  python:
    '(?<=\b[Yy]our |\bany |\bwhich )method': 'function'
    'for a field that': 'for a global variable that'
    '(?<=\w)\]\[(\w)': ', $1'
    '\blog_density\b': 'logpdf'
  r:
    '(?<=\b[Yy]our |\bany |\bwhich )method': 'function'
    'for a field that': 'for a global variable that'
    '(?<=\w)\]\[(\w)': ', $1'
    '\brng\b': 'R''s generator'
