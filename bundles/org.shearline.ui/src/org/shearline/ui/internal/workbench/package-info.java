/** What the bundle adds to the workbench beside the editor: wizards, preferences and start-up. */
package org.shearline.ui.internal.workbench;
