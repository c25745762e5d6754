/** Follows the editor and recomputes off the UI thread. */
package org.shearline.ui.views.live;
