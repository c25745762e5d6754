package org.shearline.tables.signal;

import java.util.Arrays;

/**
 * The samples of a record as summaries of equal blocks. A block is one sample until the store is
 * full; then neighbours merge. So memory is bounded, and means and scatter stay exact.
 */
public final class Blocks {
    /** Blocks times channels; with the times it comes to about 60 MB. */
    private static final int MOST_SUMMARIES = 1 << 21;

    private static final int MOST_BLOCKS = 1 << 19;
    private static final int FIRST_BLOCKS = 1 << 10;

    private final int capacity;
    private final double[][] means;
    private final double[][] squares;
    private final float[][] lows;
    private final float[][] highs;
    private double[] starts = new double[0];
    private double[] ends = new double[0];
    private long blockSize = 1;
    private long samples;
    private int count;

    Blocks(int channels) {
        capacity = Math.min(MOST_BLOCKS, Integer.highestOneBit(MOST_SUMMARIES / channels));
        means = new double[channels][0];
        squares = new double[channels][0];
        lows = new float[channels][0];
        highs = new float[channels][0];
    }

    void add(double time, double[] values) {
        long before = samples & blockSize - 1;
        if (before == 0) {
            open(time, values);
        } else {
            extend(values, before + 1);
        }
        ends[count - 1] = time;
        samples++;
    }

    private void open(double time, double[] values) {
        if (count == capacity) {
            mergeNeighbours();
        } else if (count == starts.length) {
            grow(Math.max(FIRST_BLOCKS, 2 * count));
        }
        starts[count] = time;
        for (int c = 0; c < means.length; c++) {
            means[c][count] = values[c];
            squares[c][count] = 0;
            lows[c][count] = (float) values[c];
            highs[c][count] = (float) values[c];
        }
        count++;
    }

    /** Welford's update. */
    private void extend(double[] values, long size) {
        int block = count - 1;
        for (int c = 0; c < means.length; c++) {
            double step = values[c] - means[c][block];
            means[c][block] += step / size;
            squares[c][block] += step * (values[c] - means[c][block]);
            lows[c][block] = Math.min(lows[c][block], (float) values[c]);
            highs[c][block] = Math.max(highs[c][block], (float) values[c]);
        }
    }

    private void mergeNeighbours() {
        count /= 2;
        for (int block = 0; block < count; block++) {
            int left = 2 * block;
            int right = left + 1;
            starts[block] = starts[left];
            ends[block] = ends[right];
            for (int c = 0; c < means.length; c++) {
                double step = means[c][right] - means[c][left];
                squares[c][block] =
                        squares[c][left] + squares[c][right] + step * step * blockSize / 2;
                means[c][block] = means[c][left] + step / 2;
                lows[c][block] = Math.min(lows[c][left], lows[c][right]);
                highs[c][block] = Math.max(highs[c][left], highs[c][right]);
            }
        }
        blockSize *= 2;
    }

    private void grow(int length) {
        starts = Arrays.copyOf(starts, length);
        ends = Arrays.copyOf(ends, length);
        for (int c = 0; c < means.length; c++) {
            means[c] = Arrays.copyOf(means[c], length);
            squares[c] = Arrays.copyOf(squares[c], length);
            lows[c] = Arrays.copyOf(lows[c], length);
            highs[c] = Arrays.copyOf(highs[c], length);
        }
    }

    public int count() {
        return count;
    }

    /** The samples of each channel. */
    public long samples() {
        return samples;
    }

    /** The samples in a block; only the last may have fewer than the others. */
    public long size(int block) {
        return Math.min(blockSize, samples - block * blockSize);
    }

    /** The time of a block's middle. */
    public double time(int block) {
        return (starts[block] + ends[block]) / 2;
    }

    /** From the first sample of one block to the last sample of another. */
    public Window window(int first, int last) {
        return new Window(starts[first], ends[last]);
    }

    /** The first block whose middle is not before this time, or the count if there is none. */
    public int firstFrom(double time) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (time(middle) < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The first block whose middle is after this time, or the count if there is none. */
    public int firstAfter(double time) {
        return firstFrom(Math.nextUp(time));
    }

    public double mean(int channel, int block) {
        return means[channel][block];
    }

    /** The sum of the squared distances of a block's samples from their mean. */
    public double squares(int channel, int block) {
        return squares[channel][block];
    }

    public double low(int channel, int block) {
        return lows[channel][block];
    }

    public double high(int channel, int block) {
        return highs[channel][block];
    }
}
