package org.shearline.tables.steady;

import org.shearline.tables.signal.Window;

/**
 * One engagement of the tool.
 *
 * @param engaged from the entry to the exit
 * @param steady where the force keeps its level; the middle of the cut if it never does
 * @param settled whether the force keeps one level for a good part of the cut
 */
public record Cut(Window engaged, Window steady, boolean settled) {}
