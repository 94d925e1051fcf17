package org.coresets.subspace;

/** The ways to choose rows for a subspace. */
public enum SubspaceMethod {
  /**
   * The scores of {@link #LEVERAGE}, drawn evenly and without replacement. The total weight is
   * exact. It has no proved bound.
   */
  STRATIFIED,

  /**
   * Independent draws by leverage within the best subspace, plus share of the distance from it.
   * That bounds the sensitivity up to a constant (Varadarajan and Xiao 2012), so the sample is
   * unbiased, and a strong coreset at the size of the general theorem.
   */
  LEVERAGE,

  /** A sample in proportion to weight. Unbiased, with no bound: it loses rare directions. */
  UNIFORM
}
