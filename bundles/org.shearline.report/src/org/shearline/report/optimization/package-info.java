/** The figure of an optimisation: where its limits are kept, and where the best point lies. */
package org.shearline.report.optimization;
