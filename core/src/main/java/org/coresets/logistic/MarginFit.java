package org.coresets.logistic;

/**
 * What a {@link MarginSolver} found, and what that took.
 *
 * @param model the linear scores; under the hinge loss, its probabilities only rank the classes
 * @param objective Σ weight · loss + ridge · ‖coefficients‖² over all rows, exactly
 * @param passes the passes over the rows, with the one that drew the first sample
 * @param rowsExchanged the rows that all passes together handed to the solver
 */
public record MarginFit(LogisticModel model, double objective, int passes, long rowsExchanged) {}
