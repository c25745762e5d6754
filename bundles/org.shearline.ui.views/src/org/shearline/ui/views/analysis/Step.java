package org.shearline.ui.views.analysis;

import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;

/**
 * A change to the project that the user can make with one button, and undo as one.
 *
 * @param change takes the subject of the analysis and gives the element to show afterwards
 */
public record Step(String label, String explanation, UnaryOperator<EObject> change) {}
