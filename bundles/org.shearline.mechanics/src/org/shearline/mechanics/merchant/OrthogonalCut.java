package org.shearline.mechanics.merchant;

/** The layer that a straight edge, square to its motion, takes off. */
public record OrthogonalCut(double rake, double thickness, double width) {
    public double area() {
        return thickness * width;
    }
}
