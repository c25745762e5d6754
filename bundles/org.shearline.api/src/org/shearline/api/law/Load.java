package org.shearline.api.law;

import java.util.OptionalDouble;

/**
 * What a cutting law finds for an orthogonal cut. Only the specific forces are needed; the contact
 * lengths, friction and temperature are drawn along the edge. Immutable; the fluent methods return
 * a changed copy.
 */
public final class Load {
    private final double cutting;
    private final double thrust;
    private double edgeCutting;
    private double edgeThrust;
    private OptionalDouble shearAngle = OptionalDouble.empty();
    private OptionalDouble contactLength = OptionalDouble.empty();
    private OptionalDouble plasticLength = OptionalDouble.empty();
    private OptionalDouble plasticFriction = OptionalDouble.empty();
    private OptionalDouble temperature = OptionalDouble.empty();

    private Load(double cutting, double thrust) {
        this.cutting = cutting;
        this.thrust = thrust;
    }

    /**
     * Forces per area of the section, in MPa.
     *
     * @param cutting along the cutting speed; above zero
     * @param thrust normal to the cut surface; positive pushes the tool out of the work
     */
    public static Load of(double cutting, double thrust) {
        return new Load(cutting, thrust);
    }

    /** Adds ploughing forces per length of edge, in N/mm, in the same two directions. */
    public Load withEdgeForces(double alongSpeed, double normalToSurface) {
        Load changed = copy();
        changed.edgeCutting = alongSpeed;
        changed.edgeThrust = normalToSurface;
        return changed;
    }

    /**
     * Shear angle in degrees, between 0 and 90. With it, inclination changes the size of the force
     * by Armarego's transformation; without it, only the direction.
     */
    public Load withShearAngle(double value) {
        Load changed = copy();
        changed.shearAngle = OptionalDouble.of(value);
        return changed;
    }

    /** Length of the chip's contact with the rake face, in mm. */
    public Load withContactLength(double value) {
        Load changed = copy();
        changed.contactLength = OptionalDouble.of(value);
        return changed;
    }

    /** Length of the plastic part of the contact, in mm. */
    public Load withPlasticLength(double value) {
        Load changed = copy();
        changed.plasticLength = OptionalDouble.of(value);
        return changed;
    }

    /** Friction coefficient on the plastic part of the contact. */
    public Load withPlasticFriction(double value) {
        Load changed = copy();
        changed.plasticFriction = OptionalDouble.of(value);
        return changed;
    }

    /** Temperature of the contact, in °C. */
    public Load withTemperature(double value) {
        Load changed = copy();
        changed.temperature = OptionalDouble.of(value);
        return changed;
    }

    public double cutting() {
        return cutting;
    }

    public double thrust() {
        return thrust;
    }

    public double edgeCutting() {
        return edgeCutting;
    }

    public double edgeThrust() {
        return edgeThrust;
    }

    public OptionalDouble shearAngle() {
        return shearAngle;
    }

    public OptionalDouble contactLength() {
        return contactLength;
    }

    public OptionalDouble plasticLength() {
        return plasticLength;
    }

    public OptionalDouble plasticFriction() {
        return plasticFriction;
    }

    public OptionalDouble temperature() {
        return temperature;
    }

    private Load copy() {
        Load copy = new Load(cutting, thrust);
        copy.edgeCutting = edgeCutting;
        copy.edgeThrust = edgeThrust;
        copy.shearAngle = shearAngle;
        copy.contactLength = contactLength;
        copy.plasticLength = plasticLength;
        copy.plasticFriction = plasticFriction;
        copy.temperature = temperature;
        return copy;
    }
}
