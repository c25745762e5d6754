package org.shearline.tables.steady;

import org.shearline.tables.signal.Channel;

/**
 * One channel over a window, in the channel's unit.
 *
 * @param std the standard deviation of its samples
 * @param idle the idle level that was taken off, at the middle of the window
 * @param drift of that level, per second
 */
public record ChannelMean(Channel channel, double mean, double std, double idle, double drift) {}
