/**
 * What a solver is. A {@link org.shearline.api.Solver} declares its inputs, outputs and curves, and
 * the command line, forms, tables, charts and reports are all made from that declaration.
 *
 * <p>Every number is in the unit of its {@link org.shearline.api.Quantity}; angles are degrees.
 */
package org.shearline.api;
