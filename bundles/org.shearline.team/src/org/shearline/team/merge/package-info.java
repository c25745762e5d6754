/** Compares and merges projects element by element. Knows nothing of git. */
package org.shearline.team.merge;
