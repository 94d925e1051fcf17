package org.coresets.stream;

import org.coresets.quality.QualityReport;

/**
 * A summary whose size followed from an epsilon.
 *
 * @param summary the rows that were kept
 * @param report their error against the larger summary that they were drawn from
 */
public record MeasuredSummary(Summary summary, QualityReport report) {}
