package org.shearline.tables.series;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shearline.api.Quantities;
import org.shearline.api.Quantity;
import org.shearline.api.unit.Numbers;
import org.shearline.api.unit.ValueException;
import org.shearline.tables.signal.Channel;
import org.shearline.tables.steady.ChannelMean;
import org.shearline.tables.steady.Measurement;

/**
 * Says which force a channel of a dynamometer measures.
 *
 * @param reversed whether the channel points against the force
 */
public record ForceAxis(String channel, Force force, boolean reversed) {
    /** More than a dynamometer resolves, and few enough to read in a project file. */
    private static final int STORED_DIGITS = 5;

    /** The forces that a test can hold. */
    public enum Force {
        CUTTING(Quantities.MEASURED_CUTTING_FORCE),
        THRUST(Quantities.MEASURED_THRUST_FORCE),
        FEED(Quantities.MEASURED_FEED_FORCE),
        PASSIVE(Quantities.MEASURED_PASSIVE_FORCE);

        private final Quantity quantity;

        Force(Quantity quantity) {
            this.quantity = quantity;
        }

        public Quantity quantity() {
            return quantity;
        }
    }

    /** The force that a channel's name leaves no doubt about; Fx, Fy and Fz name none. */
    public static Optional<Force> namedBy(Channel channel) {
        return Stream.of(Force.CUTTING, Force.FEED, Force.PASSIVE)
                .filter(force -> force.quantity.symbol().equalsIgnoreCase(channel.name()))
                .findFirst();
    }

    /**
     * The measured forces by key, with their signs put right.
     *
     * @throws ValueException if a force has two channels, or the cutting force is not positive
     */
    public static Map<String, Object> forces(List<ForceAxis> axes, Measurement measurement) {
        Map<String, Object> forces = new LinkedHashMap<>();
        for (ForceAxis axis : axes) {
            double mean = axis.meanIn(measurement);
            double value =
                    Double.parseDouble(Numbers.brief(axis.reversed ? -mean : mean, STORED_DIGITS));
            Quantity quantity = axis.force.quantity;
            if (forces.put(quantity.key(), value) != null) {
                throw new ValueException("two channels are given as " + quantity.key());
            }
            Optional<String> problem = quantity.problemWith(value);
            if (problem.isPresent()) {
                throw new ValueException(problem.get() + "; reverse the sign of " + axis.channel);
            }
        }
        return forces;
    }

    private double meanIn(Measurement measurement) {
        List<ChannelMean> means = measurement.channels();
        return means.stream()
                .filter(mean -> mean.channel().name().equals(channel))
                .findFirst()
                .or(
                        () ->
                                means.stream()
                                        .filter(
                                                mean ->
                                                        mean.channel()
                                                                .name()
                                                                .equalsIgnoreCase(channel))
                                        .findFirst())
                .map(ForceAxis::newtons)
                .orElseThrow(
                        () ->
                                new ValueException(
                                        "there is no channel '"
                                                + channel
                                                + "'; the channels are "
                                                + String.join(
                                                        ", ",
                                                        means.stream()
                                                                .map(mean -> mean.channel().name())
                                                                .toList())));
    }

    private static double newtons(ChannelMean mean) {
        if (!mean.channel().isInNewtons()) {
            String unit = mean.channel().unit();
            throw new ValueException(
                    mean.channel().name()
                            + (unit.isEmpty() ? " has no unit" : " is in " + unit)
                            + ", and a force must be in newtons; give the newtons per unit as the scale");
        }
        return mean.mean();
    }
}
