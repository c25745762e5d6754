/** What the views show of a study, an optimisation or a calibration. No widgets. */
package org.shearline.ui.views.analysis;
