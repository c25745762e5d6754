/** The page of a study, generated from its solver's declaration. */
package org.shearline.ui.internal.study;
