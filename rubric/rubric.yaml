# An item earns its points when all of its checks pass. docs/instructor/rubric.md explains the format.
formatVersion: 1

# An item that fails only because it calls a wrong method keeps this much of its points.
followThroughPercent: 100

exercises:
  - id: accept-reject
    title: Accept-reject
    items:
      - id: with-proposals
        title: withProposals
        points: 2.5
        checks: [withProposalsSamplesTheNormal, withProposalsTakesAnyEnvelope, withProposalsDrawsExactlyThatMany]
      - id: until-accepted
        title: untilAccepted
        points: 2
        checks: [untilAcceptedSamplesTheNormal, untilAcceptedTakesAnyEnvelope, untilAcceptedCountsToTheLastKept]
      - id: normal-cauchy-bound
        title: normalCauchyBound
        points: 1
        checks: [normalCauchyBoundIsKnown]
      - id: gamma-bound
        title: gammaBound
        points: 1.5
        checks: [gammaBoundsOfTheSheets, gammaBoundAgrees]
      - id: gamma-bound-edges
        title: "gammaBound: edges and unbounded ratios"
        points: 0.5
        checks: [lighterTailHasNoBound, gammaBoundAtItsEdges]
      - id: best-candidate-rate
        title: bestCandidateRate
        points: 1
        checks: [bestRatesOfTheSheets, bestRateAgrees]
      - id: erlang
        title: erlang
        points: 1
        checks: [erlangIsGamma, erlangTakesAnyShape]
      - id: normal
        title: normal
        points: 1.5
        checks: [normalIsNormal, normalUsesTheBestBound]
      - id: gamma
        title: gamma
        points: 2
        checks: [gammaIsGamma, gammaTakesAnyCandidate]
      - id: rng
        title: Randomness comes from rng
        points: 0.5
        checks: [drawsFromRng]
      - id: overflow
        title: Log-densities near -2000
        points: 0.5
        checks: [tinyDensitiesChangeNothing]

  - id: markov-chains
    title: Markov chains
    items:
      - id: four-cities
        title: fourCities
        points: 1
        checks: [fourCitiesIsTheSheetsMatrix, fourCitiesNeverChange]
      - id: distribution-after
        title: distributionAfter
        points: 2
        checks: [tenStepsFromTrieste, distributionAgrees]
      - id: stationary
        title: stationary
        points: 3
        checks: [fourCitiesSettle, stationaryLawIsInvariant, stationaryAgrees]
      - id: simulate
        title: simulate
        points: 2
        checks: [travellerFollowsTheMatrix, simulateFollowsAnyMatrix, simulateMakesCertainMoves]
      - id: is-irreducible
        title: isIrreducible
        points: 1.5
        checks: [irreducibleExamples, irreducibilityAgrees]
      - id: period
        title: period
        points: 1.5
        checks: [periodExamples, periodAgrees]
      - id: is-reversible
        title: isReversible
        points: 1.5
        checks: [reversibleExamples, reversibilityAgrees]
      - id: rng
        title: Randomness comes from rng
        points: 0.5
        checks: [drawsFromRng]

  - id: metropolis-hastings
    title: Metropolis-Hastings
    items:
      - id: acceptance-probability
        title: acceptanceProbability
        points: 2
        checks: [acceptanceByHand, acceptanceAgrees]
      - id: run
        title: run
        points: 3.5
        checks: [runKeepsGamma, runHasTheTransitionLaw]
      - id: independence
        title: independence
        points: 3
        checks: [independenceKeepsGamma, independenceHasTheTransitionLaw]
      - id: random-walk
        title: randomWalk
        points: 3
        checks: [randomWalkKeepsTheNormal, randomWalkHasTheTransitionLaw]
      - id: student-t
        title: studentT
        points: 2
        checks: [studentTKeepsT, studentTHasTheTransitionLaw]
      - id: double-well
        title: doubleWell
        points: 2
        checks: [doubleWellTakesOneStep, doubleWellHasTheTransitionLaw]
      - id: compare-on-gamma
        title: compareOnGamma
        points: 2.5
        checks: [bothMethodsShareTheCandidates, comparisonHasBothLaws]
      - id: accepted
        title: The count of accepted proposals
        points: 1
        checks: [acceptedCountsTheMoves, acceptedCountsProposalsEqualToTheState]
      - id: rng
        title: Randomness comes from rng
        points: 0.5
        checks: [drawsFromRng]
      - id: overflow
        title: Log-densities near -2000
        points: 0.5
        checks: [tinyDensitiesChangeNothing]

  - id: discrete-metropolis
    title: Discrete Metropolis-Hastings
    items:
      - id: transition-matrix
        title: transitionMatrix
        points: 3
        checks: [matrixByHand, matrixIsInDetailedBalance, matrixAgrees]
      - id: run
        title: run
        points: 3
        checks: [runFollowsTheMatrixByHand, runFollowsAnyProposal]
      - id: poisson
        title: poisson
        points: 3.5
        checks: [poissonKeepsPoisson, poissonHasTheTransitionLaw, poissonHasTheLawAtStep25]
      - id: histogram
        title: histogram
        points: 1.5
        checks: [histogramByHand, histogramAgrees]
      - id: rng
        title: Randomness comes from rng
        points: 0.5
        checks: [drawsFromRng]
      - id: overflow
        title: A Poisson mean of 500
        points: 0.5
        checks: [largeMeanDoesNotOverflow, farStartDoesNotOverflow]

  - id: gibbs
    title: Gibbs sampling
    items:
      - id: conditional
        title: conditional
        points: 2
        checks: [conditionalsByHand, conditionalAgrees]
      - id: sweep-matrix
        title: sweepMatrix
        points: 3
        checks: [sweepByHand, sweepKeepsTheTarget, sweepAgrees]
      - id: run
        title: run
        points: 3.5
        checks: [runFollowsTheSweepByHand, runKeepsTheTarget, runHasTheTransitionLaw, runTakesOneAxis]
      - id: invariant-kernel
        title: invariantKernel
        points: 2
        checks: [kernelKeepsTheTarget, kernelTakesFourAxes]
      - id: rng
        title: Randomness comes from rng
        points: 0.5
        checks: [drawsFromRng]

  - id: chain-summaries
    title: Chain summaries
    items:
      - id: burn-in-and-thin
        title: burnInAndThin
        points: 1
        checks: [thinningByHand, thinningAgrees]
      - id: running-mean
        title: runningMean
        points: 1
        checks: [runningMeanByHand, runningMeanAgrees]
      - id: autocovariance
        title: autocovariance
        points: 2
        checks: [autocovarianceAsInR, autocovarianceAgrees]
      - id: autocorrelation
        title: autocorrelation
        points: 1.5
        checks: [autocorrelationByHand, autocorrelationAgrees]
      - id: kernel-density
        title: kernelDensity
        points: 1.5
        checks: [kernelDensityByHand, kernelDensityAgrees]

  - id: variance-estimators
    title: Variance estimators
    items:
      - id: initial-positive
        title: initialPositive
        points: 2.5
        checks: [initialPositiveAsInR, initialPositiveAgrees]
      - id: initial-monotone
        title: initialMonotone
        points: 2
        checks: [initialMonotoneAsInR, initialMonotoneAgrees]
      - id: batch-means
        title: batchMeans
        points: 2
        checks: [batchMeansAsInNumPy, batchMeansAgrees]
      - id: interval
        title: interval
        points: 1.5
        checks: [intervalByHand, intervalAgrees]
      - id: run-until
        title: runUntil
        points: 3
        checks: [stopsOnTheKnownSeries, runUntilAgrees]
      - id: double-well-moment
        title: doubleWellMoment
        points: 2.5
        checks: [intervalsCoverTheSecondMoment, intervalsCoverOtherMoments, chainStartsAtZeroAndBurnsIn, unusualPowersAndRulesHaveTheirLaw,
          toleranceAndLevelCount, estimatorAndLongBurnInCount]
      - id: rng
        title: Randomness comes from rng
        points: 0.5
        checks: [drawsFromRng]

  - id: asymptotic-variance
    title: Asymptotic variance
    items:
      - id: inner-product
        title: innerProduct
        points: 1
        checks: [innerProductByHand, innerProductAgrees]
      - id: lag-moment
        title: lagMoment
        points: 1.5
        checks: [lagMomentsByHand, lagMomentAgrees]
      - id: variance-of-mean
        title: varianceOfMean
        points: 2
        checks: [varianceOfMeanOnFourCities, varianceOfMeanAgrees]
      - id: asymptotic-variance
        title: asymptoticVariance
        points: 2
        checks: [asymptoticVarianceOnFourCities, asymptoticVarianceAgrees]
      - id: second-eigenvalue
        title: secondEigenvalue
        points: 1.5
        checks: [secondEigenvalueByHand, secondEigenvalueAgrees]
      - id: dominates
        title: dominates
        points: 1
        checks: [dominanceByHand, dominanceAgrees]

  - id: importance-resampling
    title: Sampling importance resampling
    extra: true
    items:
      - id: weights
        title: weights
        points: 2
        checks: [weightsByHand, weightsAgree]
      - id: effective-sample-size
        title: effectiveSampleSize
        points: 1
        checks: [effectiveSizeByHand, effectiveSizeAgrees]
      - id: sample
        title: sample
        points: 2.5
        checks: [twoCandidatesLeanToTheTarget, drawsAreIndependent]
      - id: overflow
        title: Log-densities near -2000
        points: 0.5
        checks: [tinyDensitiesChangeNothing]

# Marked by a person. Each is set when its exercise is, unless a selection lists its own.
manual:
  - id: candidate-comparison
    title: "Choosing a candidate"
    points: 3
    exercise: accept-reject
    guide: guides/candidate-comparison.md
  - id: best-gamma-rate
    title: "The best rate for a Gamma candidate"
    points: 3
    exercise: accept-reject
    guide: guides/best-gamma-rate.md
  - id: lab2-plots
    title: "Plots for lab 2"
    points: 3
    exercise: markov-chains
    guide: guides/lab2-plots.md
  - id: acceptance-bound
    title: "Acceptance rate of the independence sampler"
    points: 4
    exercise: metropolis-hastings
    guide: guides/acceptance-bound.md
  - id: sampler-comparison
    title: "Accept-reject against the independence sampler"
    points: 3
    exercise: metropolis-hastings
    guide: guides/sampler-comparison.md
  - id: homework8-plots
    title: "Histograms of the Poisson chain"
    points: 3
    exercise: discrete-metropolis
    guide: guides/homework8-plots.md
  - id: gibbs-invariance
    title: "A kernel that keeps a law on three axes"
    points: 5
    exercise: gibbs
    guide: guides/gibbs-invariance.md
  - id: interval-derivation
    title: "A confidence interval from a Markov chain"
    points: 3
    exercise: variance-estimators
    guide: guides/interval-derivation.md
  - id: estimator-comparison
    title: "Variance estimators and burn-in"
    points: 3
    exercise: variance-estimators
    guide: guides/estimator-comparison.md
  - id: lab12-plots
    title: "Plots for lab 12"
    points: 3
    exercise: variance-estimators
    guide: guides/lab12-plots.md
  - id: self-adjoint
    title: "Detailed balance makes P self-adjoint"
    points: 2
    exercise: asymptotic-variance
    guide: guides/self-adjoint.md
  - id: lag-moment
    title: "Lagged moments as inner products"
    points: 2
    exercise: asymptotic-variance
    guide: guides/lag-moment.md
  - id: variance-of-mean
    title: "The variance of an ergodic average"
    points: 3
    exercise: asymptotic-variance
    guide: guides/variance-of-mean.md
  - id: asymptotic-variance-proof
    title: "The asymptotic variance"
    points: 3
    exercise: asymptotic-variance
    guide: guides/asymptotic-variance.md
  - id: peskun
    title: "Peskun's ordering"
    points: 4
    exercise: asymptotic-variance
    guide: guides/peskun.md

# The three course sheets, for --only.
selections:
  lab2:
    exercises: [accept-reject, markov-chains, metropolis-hastings, chain-summaries]
    manual: [candidate-comparison, lab2-plots]
  homework8: [discrete-metropolis, gibbs]
  lab12:
    exercises: [accept-reject, metropolis-hastings, chain-summaries, variance-estimators, asymptotic-variance]
    manual: [best-gamma-rate, acceptance-bound, sampler-comparison, interval-derivation, estimator-comparison, lab12-plots,
      self-adjoint, lag-moment, variance-of-mean, asymptotic-variance-proof, peskun]
