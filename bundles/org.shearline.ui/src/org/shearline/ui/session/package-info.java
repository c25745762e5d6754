/** What the rest of the workbench sees of the project editor. Use it on the UI thread only. */
package org.shearline.ui.session;
