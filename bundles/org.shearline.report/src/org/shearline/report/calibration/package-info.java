/** The figures of a calibration. */
package org.shearline.report.calibration;
