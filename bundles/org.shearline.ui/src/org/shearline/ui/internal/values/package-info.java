/** Values as fields show and read them. No widgets. */
package org.shearline.ui.internal.values;
