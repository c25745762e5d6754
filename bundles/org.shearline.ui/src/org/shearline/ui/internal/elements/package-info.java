/** Adding, copying and deleting the elements of a project. No widgets. */
package org.shearline.ui.internal.elements;
