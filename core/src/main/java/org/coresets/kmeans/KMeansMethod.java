package org.coresets.kmeans;

/** The ways to summarise for k-means. */
public enum KMeansMethod {
  /**
   * Stratified importance sampling around a rough clustering. It has the least measured error, and
   * no proved bound.
   */
  STRATIFIED,

  /**
   * Algorithm 2 of Bachem, Lucic and Krause (2017). Unbiased, and a strong coreset at the size of
   * their Theorem 2.5. It makes several passes for each cluster.
   */
  SENSITIVITY,

  /**
   * Lightweight coresets (Bachem, Lucic and Krause 2018), scored by distance from the mean.
   * Unbiased; the bound has an additive term, a share of the data's total variance.
   */
  LIGHTWEIGHT,

  /** A sample in proportion to weight. Unbiased, with no bound: it loses rare clusters. */
  UNIFORM,

  /**
   * The exponential grid of Har-Peled and Mazumdar (2004): one row for each cell. A strong coreset
   * whose error falls with the size's d-th root, so it refuses more than 6 columns.
   */
  GRID,

  /**
   * Ring sampling (Chen 2009): equally many draws from each ring around rough centres. Unbiased,
   * and a strong coreset at a size that grows with log n.
   */
  RING,

  /**
   * Line snapping, after Har-Peled and Kushal (2005): one row for each batch of equal error along
   * rays from rough centres. Unbiased. Their bound, a size that is free of n, is for rows that are
   * moved onto the rays, and is not proved for these. It refuses more than 6 columns.
   */
  LINES
}
