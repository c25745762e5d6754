/**
 * The report: one HTML file with no scripts and no links to other files. {@link
 * org.shearline.report.html.Report} is the way in.
 */
package org.shearline.report.html;
