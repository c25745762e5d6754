package org.shearline.mechanics.calibration;

/** A test whose value of the named quantity lies much further from the fit than the others'. */
public record Outlier(int index, String quantity) {}
