/** Shares a folder of projects through git. Project files are merged on the model, not by line. */
package org.shearline.team.git;
