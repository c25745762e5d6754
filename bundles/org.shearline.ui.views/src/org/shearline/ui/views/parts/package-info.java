/** The Charts and Results views. */
package org.shearline.ui.views.parts;
