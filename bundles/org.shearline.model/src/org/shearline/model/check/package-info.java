/** Finds what is wrong in a project without knowing any solver. */
package org.shearline.model.check;
