package org.shearline.mechanics.oxley;

/** A property that is linear in the temperature in °C. */
public record ThermalProperty(double atZero, double slope) {
    public double at(double temperature) {
        return atZero + slope * temperature;
    }
}
